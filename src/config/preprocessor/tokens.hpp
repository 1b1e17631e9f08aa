#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// A line that cannot be preprocessed. The text is a message for the user.
struct PreprocessingError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A token of the C preprocessor.
struct Token {
    enum class Kind { name, number, literal, punctuation, endOfMacro };

    Kind kind;
    std::string text;
    /// The blanks before it.
    std::string space = {};
    /// Whether a macro's replacement or argument starts with it, or ends just before it.
    bool followsSeam = false;
    /// A macro's name that turned up in its own replacement is never replaced.
    bool isFinal = false;
};

using Tokens = std::vector<Token>;

/// Returns the length of the quoted string at the start of the text. An unclosed quote takes the
/// whole text.
std::size_t literalLength(std::string_view text);

/// The name that a text starts with, if any.
std::string_view leadingName(std::string_view text);

Tokens tokenise(std::string_view line);

/// Joins the tokens as cpp prints them. A blank is added at the edge of a replacement if two tokens
/// could be read as one.
std::string spell(const Tokens& tokens);

} // namespace glass::config
