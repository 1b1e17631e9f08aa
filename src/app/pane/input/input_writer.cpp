#include "app/pane/input/input_writer.hpp"

#include "input/encoding/keyboard_state.hpp"
#include "input/encoding/paste.hpp"
#include "input/keysyms.hpp"
#include "vt/modes.hpp"
#include "vt/parts/mouse.hpp"

#include <utility>

namespace glass::app {

void InputWriter::sendKey(const input::KeyEvent& event, input::Insertion insertion,
                          input::BoundModifiers bound) {
    // A program that heard a modifier go down must hear it come up.
    if (field != nullptr && !input::isModifierKey(event.keysym)) {
        if (event.kind != input::KeyEvent::Kind::release) {
            field->press(event);
        }
        return;
    }
    input::KeyEvent key = event;
    if (terminal_.modes().national) {
        key.text = settings_.terminal.keyboardDialect->encode(key.text);
    }
    const std::optional<std::string> own = ownEncoding ? ownEncoding(key) : std::nullopt;
    const std::string bytes =
        own ? *own : input::encodeKey(key, terminal_.keyboard(), insertion, bound);
    if (bytes.empty()) {
        return;
    }
    // Ctrl+S and Ctrl+Q are how one stops output in order to read it.
    const bool flowControl = bytes == "\021" || bytes == "\023";
    if (event.kind == input::KeyEvent::Kind::release || input::isModifierKey(event.keysym) ||
        flowControl) {
        session_.type(bytes);
        return;
    }
    type(bytes);
    ringNearMargin();
    hidePointer();
}

void InputWriter::sendKeysym(input::Keysym keysym, int count) {
    const std::string key = input::encodeKey({.keysym = keysym}, terminal_.keyboard());
    std::string bytes;
    for (int i = 0; i < count; ++i) {
        bytes += key;
    }
    type(bytes);
}

void InputWriter::type(std::string_view bytes) {
    if (terminal_.keyboard().locked) {
        return;
    }
    completer_.reset();
    session_.type(bytes);
    listener_->userTyped();
    if (bytes.ends_with('\r') || bytes.ends_with('\n')) {
        terminal_.userEndedLine();
    }
    if (!terminal_.modes().noLocalEcho) {
        terminal_.interpret(bytes);
        listener_->frameNeeded();
    }
    if (modes_.scrollOnKey && !viewport_.atBottom()) {
        viewport_.scrollToBottom();
        listener_->frameNeeded();
    }
}

void InputWriter::paste(std::string_view text) {
    if (field != nullptr) {
        field->paste(text);
        return;
    }
    const vt::Modes& modes = terminal_.modes();
    const input::KeyboardState& keyboard = terminal_.keyboard();
    type(input::preparePaste(text, settings_.keyboard.paste,
                             {modes.bracketedPaste, modes.pasteQuotesCharacters,
                              modes.pasteKeepsNewlines, keyboard.eightBitControls, keyboard.utf8},
                             session_.specialCharacters()));
}

std::string InputWriter::filtered(std::string_view text) const {
    return input::preparePaste(text, settings_.keyboard.paste,
                               {.literalNewlines = true, .utf8 = terminal_.keyboard().utf8},
                               session_.specialCharacters());
}

void InputWriter::completeWord() {
    std::unique_ptr<WordCompleter> completer = std::move(completer_);
    if (!completer) {
        grid::Point end = terminal_.page().point();
        end.column += terminal_.page().cursor.wrapPending ? 1 : 0;
        completer = std::make_unique<WordCompleter>(terminal_.buffer(), end);
    }
    const WordCompleter::Step step = completer->next();
    if (step.exhausted) {
        listener_->ringBell(0);
    }
    const char erase = session_.eraseCharacter().value_or('\x7f');
    type(std::string(step.erasures, erase) + filtered(step.text));
    completer_ = std::move(completer);
}

void InputWriter::ringNearMargin() {
    const auto [row, column] = terminal_.page().point();
    if (column < terminal_.buffer().size().columns - 1 - settings_.terminal.marginBellColumns) {
        armedRow_ = row;
    } else if (std::exchange(armedRow_, std::nullopt) == row && terminal_.modes().marginBell) {
        listener_->ringBell(terminal_.bellVolumes().margin);
    }
}

void InputWriter::hidePointer() {
    const vt::Mouse& mouse = terminal_.mouse();
    const int mode = mouse.options.pointerMode;
    if (mode >= 2 || (mode == 1 && mouse.tracking() == vt::MouseTracking::off)) {
        listener_->hidePointer(mode == 3);
    }
}

} // namespace glass::app
