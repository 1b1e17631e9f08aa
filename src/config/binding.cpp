#include "config/binding.hpp"

#include "base/strings.hpp"
#include "config/suggestion.hpp"

#include <algorithm>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <fmt/format.h>
#include <fnmatch.h>
#include <utility>
#include <vector>

namespace glass::config {
namespace {

/// One value of a keyword or one bit of a feature list; the first spelling is the usual one.
struct Choice {
    std::vector<std::string_view> spellings;
    int number;

    [[nodiscard]] bool isSpelt(std::string_view text) const {
        return std::ranges::any_of(spellings, [text](std::string_view spelling) {
            return base::equalsIgnoringCase(spelling, text);
        });
    }
};

std::vector<Choice> choicesOf(const Domain& domain) {
    std::vector<Choice> choices;
    int next = 0;
    for (const std::string_view word : base::split(domain.words, ' ')) {
        if (!word.empty()) {
            const auto [spellings, number] = base::splitOnce(word, '=');
            next = base::parseInteger(number).value_or(next);
            choices.push_back({base::split(spellings, '|'), next++});
        }
    }
    return choices;
}

std::vector<std::string_view> usualSpellings(const Domain& domain) {
    std::vector<std::string_view> words;
    for (const Choice& choice : choicesOf(domain)) {
        words.push_back(choice.spellings.front());
    }
    return words;
}

/// xterm reads the numbers that stand for keywords as C does.
std::string inDecimal(std::string_view word) {
    const auto number = base::equalsIgnoringCase(word.substr(0, 2), "0x")
                            ? base::parseInteger(word.substr(2), 16)
                            : std::nullopt;
    return number ? std::to_string(*number) : std::string(word);
}

/// The bits that one item of a feature list names.
std::uint64_t matchFeatures(std::string_view item, const std::vector<Choice>& choices) {
    const std::string pattern = inDecimal(item);
    std::uint64_t bits = 0;
    for (const Choice& choice : choices) {
        const std::string name(choice.spellings.front());
        if (choice.isSpelt(pattern) ||
            ::fnmatch(pattern.c_str(), name.c_str(), FNM_CASEFOLD) == 0) {
            bits |= std::uint64_t{1} << choice.number;
        }
    }
    return bits;
}

std::string_view withoutQuotes(std::string_view text) {
    const bool quoted = text.size() >= 2 && (text[0] == '"' || text[0] == '\'') &&
                        text.find(text[0], 1) == text.size() - 1;
    return quoted ? text.substr(1, text.size() - 2) : text;
}

/// A file with no directives keeps its C comments, since a title or a command may mean them.
std::string_view withoutCComment(std::string_view text) {
    for (std::size_t at = text.find('/', 1); at != std::string_view::npos;
         at = text.find('/', at + 1)) {
        const std::string_view rest = text.substr(at);
        if ((text[at - 1] == ' ' || text[at - 1] == '\t') &&
            (rest.starts_with("// ") || rest.starts_with("/* ") ||
             (rest.starts_with("/*") && rest.ends_with("*/")))) {
            return base::trim(text.substr(0, at));
        }
    }
    return text;
}

/// The part of a text that counts, unless the text is to be taken as it stands.
std::string_view bareValue(std::string_view text) {
    return withoutQuotes(withoutCComment(base::trim(text)));
}

/// The number that a text starts with, whatever the locale, and its length, which is 0 for none.
std::pair<double, std::size_t> leadingReal(std::string_view text) {
    const std::string terminated(text);
    char* end = nullptr;
    const locale_t plain = ::newlocale(LC_ALL_MASK, "C", nullptr);
    const double value = ::strtod_l(terminated.c_str(), &end, plain);
    ::freelocale(plain);
    return {value, end - terminated.c_str()};
}

std::string_view withoutPlus(std::string_view number) {
    return number.substr(number.starts_with('+') ? 1 : 0);
}

std::optional<base::Rgb> toolkitColour(std::string_view text) {
    if (base::equalsIgnoringCase(text, "XtDefaultForeground")) {
        return base::Rgb{0, 0, 0};
    }
    if (base::equalsIgnoringCase(text, "XtDefaultBackground")) {
        return base::Rgb{255, 255, 255};
    }
    return std::nullopt;
}

} // namespace

bool Binding::read(std::string_view text, base::ColourNames& colours) const {
    return operations->read(*this, operations->verbatim ? text : bareValue(text), colours);
}

bool Binding::isApproximate(std::string_view text) const {
    if (operations->allowed != syntax::Real::allowed &&
        operations->allowed != syntax::Integer::allowed) {
        return false;
    }
    text = bareValue(text);
    const auto [value, length] = leadingReal(text);
    return text.empty() || length < text.size() || value < domain.lowest || value > domain.highest;
}

std::vector<std::string_view> Binding::keywords() const {
    return operations->allowed == syntax::Keyword::allowed ? usualSpellings(domain)
                                                           : std::vector<std::string_view>();
}

std::optional<bool> parseBoolean(std::string_view text) {
    const std::string word = base::toLower(text);
    if (word == "true" || word == "on" || word == "yes" || word == "1") {
        return true;
    }
    if (word == "false" || word == "off" || word == "no" || word == "0") {
        return false;
    }
    return std::nullopt;
}

Binding colour(base::Rgb& variable) {
    return syntax::tie<syntax::Colour>(variable);
}

Binding colour(std::optional<base::Rgb>& variable) {
    using Variable = std::optional<base::Rgb>;
    static constexpr auto& plain = syntax::operations<syntax::Colour, Variable>;
    static constexpr Binding::Operations following{
        [](const Binding& binding, std::string_view text, base::ColourNames& colours) {
            if (!toolkitColour(text)) {
                return plain.read(binding, text, colours);
            }
            static_cast<Variable*>(binding.variable)->reset();
            return true;
        },
        plain.print, plain.allowed, false};
    return {&variable, &following, {}};
}

namespace syntax {

std::optional<bool> Boolean::parse(std::string_view text, const Domain&, base::ColourNames&) {
    return parseBoolean(text);
}

std::string Boolean::print(bool value, const Domain&) {
    return value ? "true" : "false";
}

std::string Boolean::allowed(const Domain&) {
    return "true or false";
}

std::optional<std::int64_t> Integer::parse(std::string_view text, const Domain& domain,
                                           base::ColourNames&) {
    // The Toolkit takes an empty text for 0.
    const auto value = text.empty() ? 0 : base::parseInteger(withoutPlus(text));
    if (!value || *value < domain.lowest || *value > domain.highest) {
        return std::nullopt;
    }
    return *value;
}

std::string Integer::print(std::int64_t value, const Domain&) {
    return std::to_string(value);
}

std::string Integer::allowed(const Domain& domain) {
    if (domain.highest < std::numeric_limits<int>::max()) {
        return fmt::format("a whole number from {:.0f} to {:.0f}", domain.lowest, domain.highest);
    }
    return domain.lowest > std::numeric_limits<int>::min()
               ? fmt::format("a whole number, {:.0f} or more", domain.lowest)
               : "a whole number";
}

std::optional<double> Real::parse(std::string_view text, const Domain& domain, base::ColourNames&) {
    const auto [value, length] = leadingReal(text);
    if (length == 0 || !std::isfinite(value)) {
        return std::nullopt;
    }
    const double nearest = std::clamp(value, domain.lowest, domain.highest);
    return nearest == value || domain.clamps ? std::optional(nearest) : std::nullopt;
}

std::string Real::print(double value, const Domain&) {
    return fmt::format("{:g}", value);
}

std::string Real::allowed(const Domain& domain) {
    return fmt::format("a number from {:g} to {:g}", domain.lowest, domain.highest);
}

std::optional<std::string> Text::parse(std::string_view text, const Domain&, base::ColourNames&) {
    return std::string(text);
}

std::string Text::print(const std::string& value, const Domain&) {
    return value;
}

std::string Text::allowed(const Domain&) {
    return "text";
}

std::optional<int> Keyword::parse(std::string_view text, const Domain& domain, base::ColourNames&) {
    const auto choices = choicesOf(domain);
    auto found = std::ranges::find_if(choices, [&](const Choice& c) { return c.isSpelt(text); });
    if (const auto number = base::parseInteger(inDecimal(text)); number && found == choices.end()) {
        found = std::ranges::find(choices, *number, &Choice::number);
    }
    if (const auto truth = parseBoolean(text); truth && found == choices.end()) {
        found = std::ranges::find_if(
            choices, [&](const Choice& c) { return c.isSpelt(*truth ? "true" : "false"); });
    }
    return found == choices.end() ? std::nullopt : std::optional(found->number);
}

std::string Keyword::print(int value, const Domain& domain) {
    const auto choices = choicesOf(domain);
    const auto found = std::ranges::find(choices, value, &Choice::number);
    return found == choices.end() ? std::to_string(value) : std::string(found->spellings.front());
}

std::string Keyword::allowed(const Domain& domain) {
    return listAlternatives(usualSpellings(domain));
}

std::optional<base::Rgb> Colour::parse(std::string_view text, const Domain&,
                                       base::ColourNames& colours) {
    const auto standard = toolkitColour(text);
    return standard ? standard : base::readColour(text, colours);
}

std::string Colour::print(base::Rgb value, const Domain&) {
    return base::formatHexColour(value);
}

std::string Colour::allowed(const Domain&) {
    return "a colour name, #rrggbb or rgb:rr/gg/bb";
}

std::optional<std::uint64_t> Features::parse(std::string_view text, const Domain& domain,
                                             base::ColourNames&) {
    const auto choices = choicesOf(domain);
    std::uint64_t bits = 0;
    for (std::string_view item : base::split(text, ',')) {
        item = base::trim(item);
        const bool removed = item.starts_with('~');
        const std::uint64_t named =
            matchFeatures(base::trim(item.substr(removed ? 1 : 0)), choices);
        if (named == 0 && !item.empty()) {
            return std::nullopt;
        }
        bits = removed ? bits & ~named : bits | named;
    }
    return bits;
}

std::string Features::print(std::uint64_t value, const Domain& domain) {
    std::string list;
    for (const Choice& choice : choicesOf(domain)) {
        if ((value >> choice.number & 1) != 0) {
            list += list.empty() ? "" : ",";
            list += choice.spellings.front();
        }
    }
    return list;
}

std::string Features::allowed(const Domain& domain) {
    return "a list, with commas, of " + listAlternatives(usualSpellings(domain));
}

} // namespace syntax
} // namespace glass::config
