#include "config/settings/serial_settings.hpp"

#include "base/strings.hpp"
#include "config/binding.hpp"
#include "config/configuration.hpp"
#include "config/settings.hpp"

#include <cctype>
#include <charconv>
#include <fmt/format.h>
#include <system_error>

namespace glass::config {
namespace {

std::optional<unsigned> parseFlagWord(std::string_view text) {
    const bool hexadecimal = base::equalsIgnoringCase(text.substr(0, 2), "0x");
    const int radix = hexadecimal ? 16 : text.starts_with('0') ? 8 : 10;
    text.remove_prefix(hexadecimal ? 2 : 0);
    unsigned word = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), word, radix);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(word)
                                                                    : std::nullopt;
}

std::string printFlagWord(const unsigned& word) {
    return fmt::format("{:#o}", word);
}

Binding flagWord(std::optional<unsigned>& word) {
    return custom<parseFlagWord, printFlagWord>(word, "a number as in C: 189, 0275 or 0xbd");
}

} // namespace

std::optional<Framing> parseFraming(std::string_view text) {
    if (text.size() != 3) {
        return std::nullopt;
    }
    const auto parity = static_cast<char>(std::toupper(static_cast<unsigned char>(text[1])));
    const bool valid = text[0] >= '5' && text[0] <= '8' && (text[2] == '1' || text[2] == '2') &&
                       std::string_view("NEOMS").find(parity) != std::string_view::npos;
    return valid ? std::optional(Framing{text[0] - '0', parity, text[2] - '0'}) : std::nullopt;
}

std::string printFraming(const Framing& framing) {
    return fmt::format("{}{}{}", framing.dataBits, framing.parity, framing.stopBits);
}

Table tableOf(SerialSettings& settings) {
    using widget::application;
    // clang-format off
    return {
        {application, "serialDevice", "SerialDevice", string(settings.device),
         "talk to this terminal device instead of starting a program", "-D <device>"},
        {application, "serialFraming", "SerialFraming",
         custom<parseFraming, printFraming>(settings.framing,
             "5 to 8 data bits, parity N, E, O, M or S, and 1 or 2 stop bits, such as 8N1"),
         "the device's data bits, parity and stop bits", "-framing <8N1>"},
        {application, "serialFlow", "SerialFlow", keyword(settings.flow, "none hardware|rtscts software|xonxoff"),
         "the device's flow control: none, hardware or software", "-flow <kind>"},
        {application, "serialReconnect", "SerialReconnect", boolean(settings.reconnect),
         "wait for a device that is unplugged to come back", "-/+reconnect"},
        {application, "serialIFlags", "SerialIFlags", flagWord(settings.inputFlags),
         "the device's c_iflag", "-IFLAGS <value>"},
        {application, "serialOFlags", "SerialOFlags", flagWord(settings.outputFlags),
         "the device's c_oflag", "-OFLAGS <value>"},
        {application, "serialCFlags", "SerialCFlags", flagWord(settings.controlFlags),
         "the device's c_cflag", "-CFLAGS <value>"},
        {application, "serialLFlags", "SerialLFlags", flagWord(settings.localFlags),
         "the device's c_lflag", "-LFLAGS <value>"},
        {application, "consoleEmulator", "ConsoleEmulator", boolean(settings.consoleEmulator),
         "receive the output of the system's console, as a VT52", "-CE=true"},
    };
    // clang-format on
}

void settleSerial(Configuration& configuration) {
    Settings& settings = configuration.settings;
    if (configuration.wasGiven("baudRate")) {
        settings.serial.baudRate = settings.process.baudRate;
    }
    if (settings.window.iconName.empty()) {
        settings.window.iconName = settings.serial.device;
    }
    if (settings.serial.consoleEmulator) {
        settings.process.console = true;
        settings.terminal.options.terminalId = 52;
        if (!configuration.wasGiven("termName")) {
            settings.process.termName = "vt52";
            settings.process.colorTerm.clear();
        }
    }
}

} // namespace glass::config
