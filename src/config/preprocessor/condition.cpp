#include "config/preprocessor/condition.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <fmt/format.h>
#include <limits>
#include <string_view>
#include <utility>

namespace glass::config {
namespace {

constexpr int deepestCondition = 200;

/// Arithmetic is done on the bits, so that an overflow wraps round.
struct Operand {
    std::uint64_t bits = 0;
    bool isUnsigned = false;

    [[nodiscard]] std::int64_t asSigned() const { return static_cast<std::int64_t>(bits); }
    [[nodiscard]] bool isNegative() const { return !isUnsigned && asSigned() < 0; }
};

Operand truthOf(bool holds) {
    return {holds ? 1U : 0U};
}

/// From 1 for the operator that binds least; 0 for anything else.
int precedenceOf(std::string_view word) {
    constexpr std::pair<std::string_view, int> operators[] = {
        {"?", 1},  {"||", 2}, {"&&", 3}, {"|", 4},  {"^", 5},  {"&", 6},  {"==", 7},
        {"!=", 7}, {"<", 8},  {">", 8},  {"<=", 8}, {">=", 8}, {"<<", 9}, {">>", 9},
        {"+", 10}, {"-", 10}, {"*", 11}, {"/", 11}, {"%", 11}};
    for (const auto& [spelling, precedence] : operators) {
        if (spelling == word) {
            return precedence;
        }
    }
    return 0;
}

Operand shifted(Operand value, Operand count, bool leftwards) {
    const std::uint64_t distance = count.isNegative() ? -count.bits : count.bits;
    const std::uint64_t fill = value.isNegative() ? ~std::uint64_t{0} : 0;
    if (leftwards != count.isNegative()) {
        return {distance < 64 ? value.bits << distance : 0, value.isUnsigned};
    }
    return {distance < 64 ? ((value.bits ^ fill) >> distance) ^ fill : fill, value.isUnsigned};
}

/// Dividing by zero gives zero here; the caller knows whether that is a mistake.
std::uint64_t quotientOf(Operand left, Operand right) {
    if (right.bits == 0) {
        return 0;
    }
    if (left.isUnsigned || right.isUnsigned) {
        return left.bits / right.bits;
    }
    return right.asSigned() == -1 ? -left.bits : left.asSigned() / right.asSigned();
}

Operand applyOperator(std::string_view word, Operand left, Operand right) {
    const bool isUnsigned = left.isUnsigned || right.isUnsigned;
    const std::uint64_t a = left.bits;
    const std::uint64_t b = right.bits;
    const bool less = isUnsigned ? a < b : left.asSigned() < right.asSigned();
    const std::pair<std::string_view, Operand> results[] = {
        {"||", truthOf(a != 0 || b != 0)},
        {"&&", truthOf(a != 0 && b != 0)},
        {"==", truthOf(a == b)},
        {"!=", truthOf(a != b)},
        {"<", truthOf(less)},
        {">", truthOf(!less && a != b)},
        {"<=", truthOf(less || a == b)},
        {">=", truthOf(!less)},
        {"<<", shifted(left, right, true)},
        {">>", shifted(left, right, false)},
        {"|", {a | b, isUnsigned}},
        {"^", {a ^ b, isUnsigned}},
        {"&", {a & b, isUnsigned}},
        {"+", {a + b, isUnsigned}},
        {"-", {a - b, isUnsigned}},
        {"*", {a * b, isUnsigned}},
        {"/", {quotientOf(left, right), isUnsigned}},
        {"%", {a - quotientOf(left, right) * b, isUnsigned}}};
    return std::ranges::find(results, word, &std::pair<std::string_view, Operand>::first)->second;
}

Operand numberIn(const Token& token) {
    char* end = nullptr;
    const std::uint64_t bits = std::strtoull(token.text.c_str(), &end, 0);
    const std::string_view suffix = end;
    if (suffix.find_first_not_of("uUlL") != std::string_view::npos) {
        throw PreprocessingError(
            fmt::format("a condition takes only whole numbers, and not {}", token.text));
    }
    return {bits, suffix.find_first_of("uU") != std::string_view::npos ||
                      bits > std::uint64_t{std::numeric_limits<std::int64_t>::max()}};
}

class ConditionParser {
public:
    explicit ConditionParser(const Tokens& tokens) : tokens_(tokens) {}

    bool whole() {
        const Operand value = expression(1, true, 0);
        if (at_ < tokens_.size()) {
            fail();
        }
        return value.bits != 0;
    }

private:
    [[noreturn]] void fail() const {
        throw PreprocessingError(
            at_ < tokens_.size()
                ? fmt::format("the condition makes no sense at {}", tokens_[at_].text)
                : "the condition is incomplete");
    }

    [[nodiscard]] std::string_view next() const {
        return at_ < tokens_.size() ? tokens_[at_].text : std::string_view();
    }

    void expect(std::string_view word) {
        if (next() != word) {
            fail();
        }
        ++at_;
    }

    /// `counts` is false in an operand that "&&", "||" or "?" does not evaluate.
    Operand expression(int leastPrecedence, bool counts, int depth) {
        Operand left = operand(counts, depth);
        while (precedenceOf(next()) >= leastPrecedence) {
            const std::string_view word = tokens_[at_++].text;
            const bool holds = left.bits != 0;
            if (word == "?") {
                const Operand first = expression(1, counts && holds, depth + 1);
                expect(":");
                const Operand second = expression(1, counts && !holds, depth + 1);
                left = {holds ? first.bits : second.bits, first.isUnsigned || second.isUnsigned};
                continue;
            }
            const bool decided = word == (holds ? "||" : "&&");
            const Operand right = expression(precedenceOf(word) + 1, counts && !decided, depth + 1);
            if (counts && right.bits == 0 && (word == "/" || word == "%")) {
                throw PreprocessingError("the condition divides by zero");
            }
            left = applyOperator(word, left, right);
        }
        return left;
    }

    Operand operand(bool counts, int depth) {
        if (depth > deepestCondition) {
            throw PreprocessingError("the condition is nested too deeply");
        }
        const std::string_view word = next();
        if (word == "(") {
            ++at_;
            const Operand value = expression(1, counts, depth + 1);
            expect(")");
            return value;
        }
        if (word == "!" || word == "~" || word == "-" || word == "+") {
            ++at_;
            const Operand value = operand(counts, depth + 1);
            const std::uint64_t bits = word == "~"   ? ~value.bits
                                       : word == "-" ? -value.bits
                                                     : value.bits;
            return word == "!" ? truthOf(value.bits == 0) : Operand{bits, value.isUnsigned};
        }
        if (word.size() == 3 && word.front() == '\'' && word.back() == '\'') {
            ++at_;
            return {static_cast<unsigned char>(word[1])};
        }
        if (word.empty() ||
            (tokens_[at_].kind != Token::Kind::name && tokens_[at_].kind != Token::Kind::number)) {
            fail();
        }
        const Token& token = tokens_[at_++];
        return token.kind == Token::Kind::number ? numberIn(token) : Operand{};
    }

    const Tokens& tokens_;
    std::size_t at_ = 0;
};

} // namespace

bool conditionHolds(const Tokens& tokens) {
    return ConditionParser(tokens).whole();
}

} // namespace glass::config
