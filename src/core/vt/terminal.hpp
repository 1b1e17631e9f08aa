#pragma once

#include "base/geometry.hpp"
#include "graphics/placements.hpp"
#include "grid/buffer.hpp"
#include "grid/decorations.hpp"
#include "grid/point.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/cursor_style.hpp"
#include "vt/dialect.hpp"
#include "vt/host.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parts/graphics.hpp"
#include "vt/parts/mouse.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/printer.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/status_line.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"
#include "vt/soft_font.hpp"

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

namespace glass::vt {

/// A VT52 to VT525 with xterm's extensions: bytes in, a grid and replies out.
class Terminal {
public:
    Terminal(Options options, const Host& host, base::GridSize size);
    ~Terminal();

    /// Replaces the ports, so that a port that needs the terminal can be built after it.
    void connect(const Host& host);

    /// Returns how many bytes were taken. It stops early if the terminal is paused, if images took
    /// long, or if a frame should be drawn: after a smooth scroll, or at the end of a synchronised
    /// update.
    std::size_t feed(std::string_view bytes);
    /// Takes no more input until resume(). A port calls this if it needs time to carry out a
    /// request.
    void pause();
    void resume();
    [[nodiscard]] bool paused() const;

    /// Carries out sequences that come from the user, without disturbing one that the program has
    /// begun.
    void interpret(std::string_view bytes);

    /// Resizes the screens. `points` lie in the history or the normal screen, and move with their
    /// text.
    void resize(base::GridSize size, std::span<grid::Point* const> points = {});
    /// Tells a program that asked for it (mode 2048) the size in cells and pixels.
    void announceSize();
    /// Call this when the user types Enter. Any earlier reply has then left the shell's input line.
    void userEndedLine();
    /// Takes new options. What a program or a menu has set stays, unless its own option changes.
    /// The model, the encoding and the printer's mode never change.
    void reconfigure(const Options& options);
    void softReset();
    void fullReset(bool clearHistory);

    [[nodiscard]] bool mode(PrivateMode which) const;
    void setMode(PrivateMode which, bool on);
    /// Adds a dialect's control functions permanently. The dialect must live as long as input is
    /// fed.
    void speak(Dialect& dialect);
    void setUtf8(bool on);
    void setRegisFont(RegisFont font);

    [[nodiscard]] const Options& options() const;
    [[nodiscard]] const Modes& modes() const;
    [[nodiscard]] const grid::Buffer& buffer() const;
    [[nodiscard]] const grid::Decorations& decorations() const;
    [[nodiscard]] const graphics::Placements& placements() const;
    [[nodiscard]] const Page& page() const;
    [[nodiscard]] const StatusLine& statusLine() const;
    [[nodiscard]] const SoftFont& softFont() const;
    [[nodiscard]] const Shell& shell() const;
    [[nodiscard]] const BellVolumes& bellVolumes() const;

    // The user changes these too, by menus and actions.
    [[nodiscard]] ColourScheme& colours();
    [[nodiscard]] CursorStyle& cursorStyle();
    [[nodiscard]] input::KeyboardState& keyboard();
    [[nodiscard]] Permissions& permissions();
    [[nodiscard]] Mouse& mouse();
    [[nodiscard]] Printer& printer();
    [[nodiscard]] Titles& titles();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace glass::vt
