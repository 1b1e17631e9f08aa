#include "graphics/regis/syntax.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <numbers>
#include <string>
#include <utility>

namespace glass::graphics::regis {
namespace {

double parseNumber(std::string_view text) {
    // A number is read again for each list that follows it, so a long one must not cost more.
    text = text.substr(0, 32);
    // ReGIS has no hexadecimal numbers, which strtod would take.
    const std::string decimal(text.substr(0, text.find_first_of("xX")));
    const double value = std::strtod(decimal.c_str(), nullptr);
    return std::isnan(value) ? 0 : std::clamp(value, -largestNumber, largestNumber);
}

} // namespace

std::optional<Token> Lexer::push(char byte) {
    const char closedQuote = std::exchange(closedQuote_, 0);
    if (quote_ != 0) {
        if (byte == quote_) {
            closedQuote_ = std::exchange(quote_, 0);
            if (depth_ == 0) {
                return complete();
            }
        }
        keep(byte);
        return std::nullopt;
    }
    if (byte == '"' || byte == '\'') {
        // On a VT340 a stray quote among coordinates does not swallow the rest of the drawing.
        if (inBrackets_) {
            return std::nullopt;
        }
        quote_ = byte;
        if (depth_ == 0) {
            token_.kind = Token::Kind::string;
        }
        // A doubled quote stands for one quote. It is read as a second string that starts with that
        // character.
        if (depth_ > 0 || byte == closedQuote) {
            keep(byte);
        }
        return std::nullopt;
    }
    if (const auto code = static_cast<unsigned char>(byte); code <= ' ' || code >= 0x7f) {
        return std::nullopt;
    }
    if (byte >= 'a' && byte <= 'z') {
        byte = static_cast<char>(byte - 'a' + 'A');
    }
    if (byte == '[' || byte == ']') {
        inBrackets_ = byte == '[';
    }
    if (depth_ > 0 && byte != ';') {
        return inside(byte);
    }
    if (byte == '[' || byte == '(') {
        token_.kind = byte == '[' ? Token::Kind::position : Token::Kind::options;
        depth_ = 1;
        return std::nullopt;
    }
    token_ = {Token::Kind::character, {byte}};
    return complete();
}

std::optional<Token> Lexer::inside(char byte) {
    const bool options = token_.kind == Token::Kind::options;
    if (options && byte == '(') {
        ++depth_;
    } else if (byte == (options ? ')' : ']') && --depth_ == 0) {
        return complete();
    }
    keep(byte);
    return std::nullopt;
}

void Lexer::keep(char byte) {
    if (token_.text.size() < maxTokenLength) {
        token_.text += byte;
    }
}

Token Lexer::complete() {
    depth_ = 0;
    inBrackets_ = false;
    return std::exchange(token_, {});
}

std::vector<Token> tokenise(std::string_view text) {
    Lexer lexer;
    std::vector<Token> tokens;
    for (const char byte : text) {
        if (auto token = lexer.push(byte)) {
            tokens.push_back(std::move(*token));
        }
    }
    return tokens;
}

int Option::integer() const {
    return static_cast<int>(std::lround(parseNumber(number)));
}

std::vector<Option> parseOptions(std::string_view text) {
    std::vector<Option> options;
    bool afterDigit = false;
    for (Token& token : tokenise(text)) {
        const char first = token.kind == Token::Kind::character ? token.text[0] : '\0';
        const bool isName = (first >= 'A' && first <= 'Z') || first == '=';
        if (isName || options.empty()) {
            options.push_back({.name = isName ? first : '\0'});
        }
        Option& option = options.back();
        switch (token.kind) {
        case Token::Kind::position: option.positions.push_back(std::move(token.text)); break;
        case Token::Kind::options:
            option.numbered.emplace_back(option.integer(), token.text);
            option.nested = std::move(token.text);
            break;
        case Token::Kind::string: option.string = std::move(token.text); break;
        case Token::Kind::character:
            if (!isName && first != ',') {
                option.number = (afterDigit ? std::move(option.number) : std::string()) + first;
            }
        }
        afterDigit = first != '\0' && !isName && first != ',';
    }
    return options;
}

Vector Vector::turned(double degrees) const {
    const double radians = degrees * std::numbers::pi / 180;
    return {x * std::cos(radians) + y * std::sin(radians),
            y * std::cos(radians) - x * std::sin(radians)};
}

Vector Vector::clamped() const {
    return {std::clamp(x, -largestNumber, largestNumber),
            std::clamp(y, -largestNumber, largestNumber)};
}

Vector parsePosition(std::string_view text, Vector from) {
    const auto coordinate = [](std::string_view part, double current) {
        const bool relative = part.empty() || part[0] == '+' || part[0] == '-';
        return parseNumber(part) + (relative ? current : 0);
    };
    const auto [x, y] = base::splitOnce(text, ',');
    return Vector{coordinate(x, from.x), coordinate(y, from.y)}.clamped();
}

std::optional<Vector> pixelVector(char digit) {
    static constexpr std::array<Vector, 8> steps{
        {{1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}, {0, 1}, {1, 1}}};
    return digit >= '0' && digit <= '7' ? std::optional(steps[digit - '0']) : std::nullopt;
}

} // namespace glass::graphics::regis
