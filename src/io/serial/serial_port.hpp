#pragma once

#include "base/descriptor.hpp"
#include "config/settings/serial_settings.hpp"
#include "io/event_loop.hpp"

#include <optional>
#include <string>
#include <termios.h>

namespace glass::io {

/// A serial device that we hold exclusively. Its modes are restored when it is closed.
class SerialPort {
public:
    /// Opens, locks and sets up the device. Throws base::Failure.
    explicit SerialPort(const config::SerialSettings& settings);
    SerialPort(const SerialPort&) = delete;
    SerialPort& operator=(const SerialPort&) = delete;
    ~SerialPort();

    [[nodiscard]] int descriptor() const { return descriptor_.get(); }
    /// What the driver has made of the settings, as in "115200 8N1".
    [[nodiscard]] std::string description() const;
    /// Starts or ends a break; returns whether the driver can.
    [[nodiscard]] bool setBreak(bool on) const;
    /// Whether all output has been sent. Output that still waits a quarter of a second after
    /// `since` is dropped.
    [[nodiscard]] bool drained(Clock::time_point since) const;

private:
    void configure(const config::SerialSettings& settings) const;
    void restore() const;

    base::Descriptor descriptor_;
    termios original_{};
    std::optional<int> originalSpeed_;
};

/// Returns the modes that the settings ask for, except for a non-standard baud rate.
termios serialModes(const config::SerialSettings& settings, termios modes);

/// Names what a driver has replaced, since tcsetattr succeeds if it makes any of its changes. A
/// speed of 0 is one that is not known.
std::string refusedModes(const termios& wanted, const termios& actual, int wantedBaud,
                         int actualBaud);

/// Why a device cannot be opened, and what to do about it.
std::string serialAdvice(const std::string& device, int error);

} // namespace glass::io
