#include "grid/search/regex.hpp"

#include "text/letters.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

namespace glass::grid {
namespace {

constexpr int mostRegexSteps = 4000;

bool isDecimalDigit(char32_t code) {
    return code >= U'0' && code <= U'9';
}

bool isSpacing(char32_t code) {
    return code == U' ' || code == U'\t' || code == U'\u00a0' || code == U'\u3000';
}

bool isLetterOrDigit(char32_t code) {
    return code != U'_' && text::isWordCharacter(code);
}

constexpr std::pair<std::u32string_view, bool (*)(char32_t)> posixClasses[] = {
    {U"[:alnum:]", isLetterOrDigit},
    {U"[:alpha:]", [](char32_t code) { return isLetterOrDigit(code) && !isDecimalDigit(code); }},
    {U"[:blank:]", isSpacing},
    {U"[:digit:]", isDecimalDigit},
    {U"[:graph:]", [](char32_t code) { return !isSpacing(code); }},
    {U"[:lower:]", [](char32_t code) { return text::caseForms(code)[1] != code; }},
    {U"[:print:]", [](char32_t) { return true; }},
    {U"[:punct:]", [](char32_t code) { return !isLetterOrDigit(code) && !isSpacing(code); }},
    {U"[:space:]", isSpacing},
    {U"[:upper:]", text::isUpperCase},
    {U"[:xdigit:]",
     [](char32_t code) {
         return isDecimalDigit(code) || ((code | 32) >= U'a' && (code | 32) <= U'f');
     }},
};

constexpr std::pair<std::u32string_view, CharacterChoice::Class> escapedClasses[] = {
    {U"\\d", {isDecimalDigit}},
    {U"\\D", {isDecimalDigit, false}},
    {U"\\s", {isSpacing}},
    {U"\\S", {isSpacing, false}},
    {U"\\w", {text::isWordCharacter}},
    {U"\\W", {text::isWordCharacter, false}},
};

constexpr std::pair<std::u32string_view, Regex::Kind> regexAnchors[] = {
    {U"^", Regex::Kind::lineStart},   {U"$", Regex::Kind::lineEnd},
    {U"\\b", Regex::Kind::wordEdge},  {U"\\B", Regex::Kind::noWordEdge},
    {U"\\<", Regex::Kind::wordStart}, {U"\\>", Regex::Kind::wordEnd},
};

/// Jump targets are relative, so a repeated piece can simply be copied.
class RegexParser {
public:
    using Piece = std::vector<Regex::Step>;

    RegexParser(std::u32string_view expression, std::vector<CharacterChoice>& choices)
        : rest_(expression), choices_(choices) {}

    Piece parse() {
        Piece whole = alternatives();
        require(rest_.empty(), "unmatched )");
        for (CharacterChoice& choice : choices_) {
            choice.anyCase = !hasCapital_;
            for (char32_t code = 0; code < choice.ascii.size(); ++code) {
                choice.ascii[code] = code != U'\n' && choice.decide(code);
            }
        }
        return whole;
    }

private:
    using enum Regex::Kind;

    static void require(bool condition, const char* problem) {
        if (!condition) {
            throw std::invalid_argument(problem);
        }
    }
    static int lengthOf(const Piece& piece) { return static_cast<int>(piece.size()); }
    static void append(Piece& piece, const Piece& more) {
        require(lengthOf(piece) + lengthOf(more) <= mostRegexSteps, "too many repeats");
        piece.insert(piece.end(), more.begin(), more.end());
    }

    [[nodiscard]] bool sees(std::u32string_view characters) const {
        return !rest_.empty() && characters.find(rest_[0]) != std::u32string_view::npos;
    }
    bool skip(std::u32string_view word) {
        const bool there = rest_.starts_with(word);
        rest_.remove_prefix(there ? word.size() : 0);
        return there;
    }

    Piece alternatives() {
        Piece first;
        while (!rest_.empty() && !sees(U"|)")) {
            append(first, repeated(atom()));
        }
        if (!skip(U"|")) {
            return first;
        }
        const Piece others = alternatives();
        first.insert(first.begin(), {fork, lengthOf(first) + 2});
        first.push_back({jump, lengthOf(others) + 1});
        append(first, others);
        return first;
    }

    Piece repeated(Piece piece) {
        while (sees(U"*+?{")) {
            if (skip(U"{")) {
                const std::optional<int> least = number();
                const std::optional<int> most = skip(U",") ? number() : least;
                require((least || most) && skip(U"}") && (!most || least <= most),
                        "bad count in { }");
                piece = repeat(piece, least.value_or(0), most);
            } else {
                piece =
                    repeat(piece, sees(U"+") ? 1 : 0, sees(U"?") ? std::optional(1) : std::nullopt);
                rest_.remove_prefix(1);
            }
        }
        return piece;
    }

    static Piece repeat(const Piece& piece, int least, std::optional<int> most) {
        Piece all;
        for (int count = 0; count < most.value_or(std::max(least, 1)); ++count) {
            if (count >= least) {
                all.push_back({fork, lengthOf(piece) + 1});
            }
            append(all, piece);
        }
        if (!most) {
            all.push_back({fork, -lengthOf(piece)});
        }
        return all;
    }

    std::optional<int> number() {
        std::optional<int> value;
        for (; sees(U"0123456789"); rest_.remove_prefix(1)) {
            value = value.value_or(0) * 10 + static_cast<int>(rest_[0] - U'0');
            require(value <= mostRegexSteps, "too many repeats");
        }
        return value;
    }

    Piece atom() {
        require(!sees(U"*+?{"), "nothing to repeat");
        if (skip(U"(?:") || skip(U"(")) {
            Piece group = alternatives();
            require(skip(U")"), "unmatched (");
            return group;
        }
        for (const auto& [spelling, kind] : regexAnchors) {
            if (skip(spelling)) {
                return {{kind}};
            }
        }
        CharacterChoice choice;
        if (skip(U".")) {
            choice.negated = true;
        } else if (skip(U"[")) {
            readBracket(choice);
        } else if (!readEscapedClass(choice)) {
            const char32_t code = character();
            choice.ranges.emplace_back(code, code);
        }
        choices_.push_back(std::move(choice));
        return {{take, static_cast<int>(choices_.size() - 1)}};
    }

    void readBracket(CharacterChoice& choice) {
        choice.negated = skip(U"^");
        do {
            require(!rest_.empty(), "unmatched [");
            if (rest_.starts_with(U"[:")) {
                const auto* named = std::ranges::find_if(
                    posixClasses, [this](const auto& each) { return skip(each.first); });
                require(named != std::end(posixClasses), "unknown class");
                hasCapital_ |= named->first == U"[:upper:]" || named->first == U"[:lower:]";
                choice.classes.push_back({named->second});
            } else if (!readEscapedClass(choice)) {
                const char32_t low = character();
                const bool spans = rest_.size() > 1 && rest_[1] != U']' && skip(U"-");
                choice.ranges.emplace_back(low, spans ? character() : low);
                require(low <= choice.ranges.back().second, "range out of order");
            }
        } while (!skip(U"]"));
    }

    bool readEscapedClass(CharacterChoice& choice) {
        for (const auto& [spelling, named] : escapedClasses) {
            if (skip(spelling)) {
                choice.classes.push_back(named);
                return true;
            }
        }
        return false;
    }

    char32_t character() {
        if (skip(U"\\")) {
            require(!rest_.empty(), "nothing after \\");
            require(!isDecimalDigit(rest_[0]), "no back-references");
            require(!isLetterOrDigit(rest_[0]), "unknown escape");
        }
        const char32_t code = rest_[0];
        rest_.remove_prefix(1);
        hasCapital_ |= text::isUpperCase(code);
        return code;
    }

    std::u32string_view rest_;
    std::vector<CharacterChoice>& choices_;
    bool hasCapital_ = false;
};

} // namespace

bool CharacterChoice::decide(char32_t code) const {
    const auto listed = [this](char32_t form) {
        return std::ranges::any_of(
            ranges, [form](auto range) { return form >= range.first && form <= range.second; });
    };
    const bool inClass = std::ranges::any_of(
        classes, [code](const Class& each) { return each.holds(code) == each.wanted; });
    return negated != (inClass || listed(code) ||
                       (anyCase && std::ranges::any_of(text::caseForms(code), listed)));
}

Regex::Regex(std::u32string_view expression) {
    steps = RegexParser(expression, choices).parse();
}

} // namespace glass::grid
