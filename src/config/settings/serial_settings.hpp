#pragma once

#include "config/setting.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::config {

/// The bits of each character on a serial line, as in "8N1".
struct Framing {
    int dataBits = 8;
    /// N, E, O, M or S: none, even, odd, mark or space.
    char parity = 'N';
    int stopBits = 1;
    bool operator==(const Framing&) const = default;
};

std::optional<Framing> parseFraming(std::string_view text);
std::string printFraming(const Framing& framing);

enum class FlowControl { none, hardware, software };

/// A terminal device in place of a program. What is set here wins over the flag words.
struct SerialSettings {
    std::string device;
    /// The baudRate resource, if the user gave it.
    std::optional<int> baudRate;
    std::optional<Framing> framing;
    std::optional<FlowControl> flow;
    /// The four flag words of termios.
    std::optional<unsigned> inputFlags;
    std::optional<unsigned> outputFlags;
    std::optional<unsigned> controlFlags;
    std::optional<unsigned> localFlags;
    bool reconnect = true;
    bool consoleEmulator = false;
};

Table tableOf(SerialSettings& settings);

struct Configuration;
/// Carries -D and -CE over to the settings of other topics.
void settleSerial(Configuration& configuration);

} // namespace glass::config
