#pragma once

#include "input/events.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace glass::widgets {

/// One line of text that the user types, with the keys of a shell's line editor.
class LineEditor {
public:
    static constexpr std::size_t longest = 1024;

    [[nodiscard]] const std::u32string& text() const { return text_; }
    [[nodiscard]] std::size_t cursor() const { return cursor_; }

    /// Takes the first line of some UTF-8 that has any text, without its controls.
    void insert(std::string_view text);
    void press(const input::KeyEvent& key);

private:
    enum class Reach { character, word, line };

    [[nodiscard]] std::size_t reach(Reach how, bool forwards) const;

    std::u32string text_;
    std::size_t cursor_ = 0;
};

} // namespace glass::widgets
