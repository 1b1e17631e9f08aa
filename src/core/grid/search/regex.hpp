#pragma once

#include <bitset>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::grid {

/// The set of characters that one step of an expression accepts.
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

/// An extended regular expression, compiled to a Thompson automaton. A path that goes past the last
/// step is a match.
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
        /// For `take`, this is an index into `choices`. For `jump` and `fork`, it is the distance
        /// to the target.
        int operand = 0;
    };

    /// Throws std::invalid_argument, with the reason.
    explicit Regex(std::u32string_view expression);

    std::vector<Step> steps;
    std::vector<CharacterChoice> choices;
};

} // namespace glass::grid
