#pragma once

#include "app/input/word_completer.hpp"
#include "app/ports/program_link.hpp"
#include "input/key_encoder.hpp"

namespace glass::app {

/// A place of the terminal's own to type in. Bindings work there as they do for the program.
class TextField {
public:
    virtual ~TextField() = default;
    virtual void press(const input::KeyEvent& key) = 0;
    virtual void paste(std::string_view text) = 0;
};

/// Sends the user's keys and pastes to the program, with all that goes with typing.
class Typist {
public:
    Typist(const config::Settings& settings, vt::Terminal& terminal, ProgramLink& link,
           view::Viewport& viewport, Presenter& presenter, view::TopLevel& window,
           vt::AlertPort& alerts)
        : settings_(settings), terminal_(terminal), link_(link), viewport_(viewport),
          presenter_(presenter), window_(window), alerts_(alerts) {}

    /// While this is set, keys and pastes go there instead.
    TextField* field = nullptr;
    /// Another keyboard's bytes for a key, where it has its own.
    std::function<std::optional<std::string>(const input::KeyEvent&)> ownEncoding;

    void sendKey(const input::KeyEvent& event, input::Insertion insertion,
                 input::BoundModifiers bound);
    /// Presses a key for the user, as the wheel does on the alternate screen.
    void sendKeysym(input::Keysym keysym, int count);
    /// Bytes as if they were typed.
    void type(std::string_view bytes);
    /// UTF-8 from another program, which is filtered and bracketed.
    void paste(std::string_view text);
    /// Such a text without the controls that a paste loses.
    [[nodiscard]] std::string filtered(std::string_view text) const;
    /// Types the rest of the word before the cursor, or right after that, the next that fits.
    void completeWord();

private:
    void ringNearMargin();
    void hidePointer();

    const config::Settings& settings_;
    vt::Terminal& terminal_;
    ProgramLink& link_;
    view::Viewport& viewport_;
    Presenter& presenter_;
    view::TopLevel& window_;
    vt::AlertPort& alerts_;
    /// The row in which the margin bell may still ring.
    std::optional<grid::RowNumber> armedRow_;
    /// Kept until something else is typed.
    std::unique_ptr<WordCompleter> completer_;
};

} // namespace glass::app
