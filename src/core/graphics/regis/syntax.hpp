#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::graphics::regis {

/// A position, a list of options or a string is cut to this length.
inline constexpr std::size_t maxTokenLength = std::size_t{256} << 10;
/// Coordinates and other numbers are capped at this value.
inline constexpr double largestNumber = 65535;

struct Token {
    enum class Kind { character, position, options, string };

    Kind kind = Kind::character;
    /// Without its brackets, parentheses or quotes; in capitals unless it is quoted.
    std::string text;
};

/// Cuts a stream of bytes into tokens, leaving out white space.
class Lexer {
public:
    std::optional<Token> push(char byte);
    [[nodiscard]] bool inString() const { return quote_ != 0; }

private:
    std::optional<Token> inside(char byte);
    void keep(char byte);
    Token complete();

    Token token_;
    char quote_ = 0;
    char closedQuote_ = 0;
    std::size_t depth_ = 0;
    bool inBrackets_ = false;
};

std::vector<Token> tokenise(std::string_view text);

/// One letter from between parentheses, with whatever follows it.
struct Option {
    /// The option's letter, or 0 for the text before the first letter.
    char name = 0;
    std::string number;
    std::vector<std::string> positions;
    /// The last list in parentheses.
    std::string nested;
    /// Every such list, with the number that stands before it.
    std::vector<std::pair<int, std::string>> numbered;
    std::string string;

    [[nodiscard]] int integer() const;
};

std::vector<Option> parseOptions(std::string_view text);

struct Vector {
    double x = 0;
    double y = 0;

    Vector operator+(Vector other) const { return {x + other.x, y + other.y}; }
    Vector operator-(Vector other) const { return {x - other.x, y - other.y}; }
    Vector operator*(double factor) const { return {x * factor, y * factor}; }
    /// Anticlockwise as seen on the screen.
    [[nodiscard]] Vector turned(double degrees) const;
    [[nodiscard]] Vector clamped() const;
};

/// Reads "x,y", where a part with a sign is relative to `from` and a missing one stays as it is.
Vector parsePosition(std::string_view text, Vector from = {});

/// The step on the screen for a digit from 0 to 7, which count anticlockwise from the right.
std::optional<Vector> pixelVector(char digit);

} // namespace glass::graphics::regis
