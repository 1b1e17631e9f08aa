#include "widgets/line_editor.hpp"

#include "base/utf8.hpp"
#include "input/bindings/chord.hpp"
#include "text/graphemes.hpp"
#include "text/letters.hpp"
#include "text/width.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace glass::widgets {

void LineEditor::insert(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of("\r\n"), text.size()));
    text = text.substr(0, std::min(text.find_first_of("\r\n"), longest * base::longestUtf8));
    for (const char32_t code : base::fromUtf8(text)) {
        // The screen holds a letter and its accent as one character where Unicode has one.
        if (const auto both =
                cursor_ > 0 ? text::compose(text_[cursor_ - 1], code) : std::nullopt) {
            text_[cursor_ - 1] = *both;
        } else if (!base::isControl(code) && text_.size() < longest) {
            text_.insert(cursor_++, 1, code);
        }
    }
}

void LineEditor::press(const input::KeyEvent& key) {
    struct Edit {
        std::array<std::string_view, 3> chords;
        Reach reach;
        bool forwards;
        bool erases;
    };
    using enum Reach;
    static constexpr Edit edits[] = {
        {{"Left", "C-b"}, character, false, false},
        {{"Right", "C-f"}, character, true, false},
        {{"C-Left", "M-b"}, word, false, false},
        {{"C-Right", "M-f"}, word, true, false},
        {{"Home", "C-a"}, line, false, false},
        {{"End", "C-e"}, line, true, false},
        {{"BackSpace", "S-BackSpace", "C-h"}, character, false, true},
        {{"Delete", "C-d"}, character, true, true},
        {{"C-BackSpace", "M-BackSpace", "C-w"}, word, false, true},
        {{"C-Delete", "M-d"}, word, true, true},
        {{"C-u"}, line, false, true},
        {{"C-k"}, line, true, true},
    };
    const auto pressed = [&](std::string_view chord) {
        return !chord.empty() && input::isChord(key, chord);
    };
    for (const Edit& edit : edits) {
        if (std::ranges::any_of(edit.chords, pressed)) {
            const std::size_t target = reach(edit.reach, edit.forwards);
            const auto [from, to] = std::minmax({cursor_, target});
            text_.erase(from, edit.erases ? to - from : 0);
            cursor_ = edit.erases ? from : target;
            return;
        }
    }
    if (!key.modifiers.control && !key.modifiers.alt && !key.modifiers.meta &&
        !key.modifiers.super) {
        insert(key.text);
    }
}

std::size_t LineEditor::reach(Reach how, bool forwards) const {
    std::size_t place = cursor_;
    const std::size_t end = forwards ? text_.size() : 0;
    const auto passWhile = [&](auto condition) {
        while (place != end && condition(text_[forwards ? place : place - 1])) {
            place = forwards ? place + 1 : place - 1;
        }
    };
    if (how == Reach::word) {
        passWhile([](char32_t code) { return !text::isWordCharacter(code); });
        passWhile(text::isWordCharacter);
    } else {
        passWhile([&](char32_t) {
            return how == Reach::line || place == cursor_ || text::width(text_[place]) == 0;
        });
    }
    return place;
}

} // namespace glass::widgets
