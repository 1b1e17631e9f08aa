#pragma once

#include <bitset>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::grid {

/// The characters that one step of an expression takes.
struct CharacterChoice {
    struct Class {
        bool (*holds)(char32_t);
        bool wanted = true;
    };

    std::vector<std::pair<char32_t, char32_t>> ranges;
    std::vector<Class> classes;
    bool negated = false;
    bool anyCase = false;
    /// The answers of decide() for ASCII.
    std::bitset<128> ascii;

    [[nodiscard]] bool takes(char32_t code) const {
        return code < 128 ? ascii[code] : decide(code);
    }
    [[nodiscard]] bool decide(char32_t code) const;
};

/// An extended regular expression as a Thompson automaton, which accepts on running off its end.
///
/// The C library's regexec can be neither interrupted nor bounded, and depends on the locale.
struct Regex {
    enum class Kind {
        take,
        jump,
        fork,
        lineStart,
        lineEnd,
        wordEdge,
        noWordEdge,
        wordStart,
        wordEnd
    };
    struct Step {
        Kind kind;
        /// For `take`, a place in `choices`. For `jump` and `fork`, how far away the target is.
        int operand = 0;
    };

    /// Throws std::invalid_argument, with the reason.
    explicit Regex(std::u32string_view expression);

    std::vector<Step> steps;
    std::vector<CharacterChoice> choices;
};

} // namespace glass::grid
