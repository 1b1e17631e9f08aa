#pragma once

#include "app/pane/input/word_completer.hpp"
#include "app/pane/output_pump.hpp"
#include "app/pane/pane_listener.hpp"
#include "app/pane/pane_modes.hpp"
#include "config/settings.hpp"
#include "grid/point.hpp"
#include "input/encoding/key_encoder.hpp"
#include "input/events.hpp"
#include "io/session.hpp"
#include "render/viewport.hpp"
#include "vt/terminal.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace glass::app {

/// A text field of the terminal's own, such as the search bar. Bindings work in it as usual.
class TextField {
public:
    virtual ~TextField() = default;
    virtual void press(const input::KeyEvent& key) = 0;
    virtual void paste(std::string_view text) = 0;
};

/// Sends the user's keys and pastes to the program, with all that goes with typing.
class InputWriter {
public:
    InputWriter(const config::Settings& settings, const PaneModes& modes, vt::Terminal& terminal,
                io::Session& session, render::Viewport& viewport, const PaneRelay& listener)
        : settings_(settings), modes_(modes), terminal_(terminal), session_(session),
          viewport_(viewport), listener_(listener) {}

    /// While this is set, keys and pastes go there instead.
    TextField* field = nullptr;
    /// If this is set and has bytes for a key, they replace xterm's. xwsh's keyboard uses it.
    std::function<std::optional<std::string>(const input::KeyEvent&)> ownEncoding;

    void sendKey(const input::KeyEvent& event, input::Insertion insertion,
                 input::BoundModifiers bound);
    /// Presses a key for the user, as the wheel does on the alternate screen.
    void sendKeysym(input::Keysym keysym, int count);
    /// Sends bytes as if they were typed.
    void type(std::string_view bytes);
    /// Sends UTF-8 from another program, filtered and bracketed.
    void paste(std::string_view text);
    /// Returns the text without the controls that a paste loses.
    [[nodiscard]] std::string filtered(std::string_view text) const;
    /// Completes the word before the cursor. Called again at once, it tries the next completion.
    void completeWord();

private:
    void ringNearMargin();
    void hidePointer();

    const config::Settings& settings_;
    const PaneModes& modes_;
    vt::Terminal& terminal_;
    io::Session& session_;
    render::Viewport& viewport_;
    const PaneRelay& listener_;
    /// The row in which the margin bell may still ring.
    std::optional<grid::RowNumber> armedRow_;
    /// Kept until something else is typed.
    std::unique_ptr<WordCompleter> completer_;
};

} // namespace glass::app
