#include "app/typist.hpp"

namespace glass::app {

std::string Typist::filtered(std::string_view text) const {
    return input::preparePaste(text, settings_.keyboard.paste,
                               {.literalNewlines = true, .utf8 = terminal_.keyboard().utf8},
                               link_.session().specialCharacters());
}

void Typist::completeWord() {
    std::unique_ptr<WordCompleter> completer = std::move(completer_);
    if (!completer) {
        const vt::Cursor& cursor = terminal_.page().cursor;
        completer = std::make_unique<WordCompleter>(
            terminal_.buffer(), grid::Point{terminal_.buffer().screenTop() + cursor.row,
                                            cursor.column + (cursor.wrapPending ? 1 : 0)});
    }
    const WordCompleter::Step step = completer->next();
    if (step.exhausted) {
        alerts_.ringBell(0);
    }
    const char erase = link_.session().eraseCharacter().value_or('\x7f');
    type(std::string(step.erasures, erase) + filtered(step.text));
    completer_ = std::move(completer);
}

} // namespace glass::app
