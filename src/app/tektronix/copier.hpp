#pragma once

#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "tek/emulator.hpp"
#include "vt/colour_scheme.hpp"
#include "widgets/line_editor.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

namespace glass::app {

/// Saves the Tektronix page: as the bytes that draw it, or as SVG.
class TekCopier {
public:
    /// A login terminal's files go to the home directory.
    TekCopier(io::EventLoop& loop, const tek::Emulator& emulator, const vt::ColourScheme& colours,
              bool login);

    /// For the COPY sequence, which must not be able to fill the disk at once.
    void copyForProgram();
    /// Under a name made of the date and the time.
    void copy(bool svg);
    /// Asks the user for the name, whose ending chooses the format.
    void ask();

    /// Returns whether the prompt is open, and so has used the key.
    bool takeKey(const input::KeyEvent& event);
    /// The prompt, or for a while what came of the last copy; mostly empty.
    [[nodiscard]] std::string banner() const;

private:
    [[nodiscard]] std::string contents(bool svg) const;
    [[nodiscard]] std::string pathOf(const std::string& name) const;
    void saveAs(const std::string& name);
    void announce(std::string message);

    const tek::Emulator& emulator_;
    const vt::ColourScheme& colours_;
    bool login_;
    std::optional<widgets::LineEditor> typed_;
    std::string message_;
    io::Timer messageTimer_;
    /// The generation and length of the page that the program last copied.
    std::optional<std::pair<std::uint64_t, std::size_t>> lastCopied_;
    /// Each of the program's copies moves it on; none is made while it lies ahead.
    io::Clock::time_point creditUsedUntil_ = io::Clock::time_point::min();
};

} // namespace glass::app
