#pragma once

#include <optional>
#include <string_view>

namespace glass::config {

/// A line that starts with "#".
struct Directive {
    /// Such as "ifdef".
    std::string_view name;
    std::string_view rest;
    /// Whether blanks follow the "#", as they do in a shell's comments.
    bool isSpaced;
};

/// Takes a line without blanks in front.
std::optional<Directive> directiveIn(std::string_view line);

/// The directives that have an effect, with spaces between.
inline constexpr std::string_view directiveNames =
    "define undef if ifdef ifndef elif else endif include error";

/// Scans a whole file to decide which "#" lines are meant as directives. Without xrdb those lines
/// have always been skipped, so people write comments such as "# if you like" and "# define the
/// colours".
class DirectiveSurvey {
public:
    explicit DirectiveSurvey(std::string_view text);

    /// Whether the file has a C comment at the start of a line, or a directive besides #include.
    [[nodiscard]] bool usesPreprocessor() const { return usesPreprocessor_; }
    /// Whether the line is meant as a directive, and is not a comment or an unknown word.
    [[nodiscard]] bool isMeant(const Directive& directive) const;

private:
    bool usesPreprocessor_ = false;
    bool hasEndif_ = false;
};

} // namespace glass::config
