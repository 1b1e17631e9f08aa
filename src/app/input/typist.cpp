#include "app/input/typist.hpp"

#include "input/keysyms.hpp"
#include "input/paste.hpp"

#include <utility>

namespace glass::app {

void Typist::sendKey(const input::KeyEvent& event, input::Insertion insertion,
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
        link_.send(bytes);
        return;
    }
    type(bytes);
    ringNearMargin();
    hidePointer();
}

void Typist::sendKeysym(input::Keysym keysym, int count) {
    const std::string key = input::encodeKey({.keysym = keysym}, terminal_.keyboard());
    std::string bytes;
    for (int i = 0; i < count; ++i) {
        bytes += key;
    }
    type(bytes);
}

void Typist::type(std::string_view bytes) {
    if (terminal_.keyboard().locked) {
        return;
    }
    completer_.reset();
    link_.send(bytes);
    presenter_.pacer.userTyped();
    if (bytes.ends_with('\r') || bytes.ends_with('\n')) {
        terminal_.userEndedLine();
    }
    if (!terminal_.modes().noLocalEcho) {
        terminal_.interpret(bytes);
        presenter_.pacer.requestFrame();
    }
    if (settings_.scrolling.onKey && !viewport_.atBottom()) {
        viewport_.scrollToBottom();
        presenter_.pacer.requestFrame();
    }
}

void Typist::paste(std::string_view text) {
    if (field != nullptr) {
        field->paste(text);
        return;
    }
    const vt::Modes& modes = terminal_.modes();
    const input::KeyboardState& keyboard = terminal_.keyboard();
    type(input::preparePaste(text, settings_.keyboard.paste,
                             {modes.bracketedPaste, modes.pasteQuotesCharacters,
                              modes.pasteKeepsNewlines, keyboard.eightBitControls, keyboard.utf8},
                             link_.session().specialCharacters()));
}

std::string Typist::filtered(std::string_view text) const {
    return input::preparePaste(text, settings_.keyboard.paste,
                               {.literalNewlines = true, .utf8 = terminal_.keyboard().utf8},
                               link_.session().specialCharacters());
}

void Typist::completeWord() {
    std::unique_ptr<WordCompleter> completer = std::move(completer_);
    if (!completer) {
        grid::Point end = terminal_.page().point();
        end.column += terminal_.page().cursor.wrapPending ? 1 : 0;
        completer = std::make_unique<WordCompleter>(terminal_.buffer(), end);
    }
    const WordCompleter::Step step = completer->next();
    if (step.exhausted) {
        alerts_.ringBell(0);
    }
    const char erase = link_.session().eraseCharacter().value_or('\x7f');
    type(std::string(step.erasures, erase) + filtered(step.text));
    completer_ = std::move(completer);
}

void Typist::ringNearMargin() {
    const auto [row, column] = terminal_.page().point();
    if (column < terminal_.buffer().size().columns - 1 - settings_.terminal.marginBellColumns) {
        armedRow_ = row;
    } else if (std::exchange(armedRow_, std::nullopt) == row && terminal_.modes().marginBell) {
        alerts_.ringBell(terminal_.bellVolumes().margin);
    }
}

void Typist::hidePointer() {
    const vt::Mouse& mouse = terminal_.mouse();
    const int mode = mouse.options.pointerMode;
    if (mode >= 2 || (mode == 1 && mouse.tracking() == vt::MouseTracking::off)) {
        window_.hidePointer(mode == 3);
    }
}

} // namespace glass::app
