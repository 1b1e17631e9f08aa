#include "config/preprocessor/directive.hpp"

#include "base/strings.hpp"
#include "config/preprocessor/tokens.hpp"
#include "config/sources/resource_text.hpp"

#include <algorithm>

namespace glass::config {
namespace {

/// No condition has two names in a row, except after "defined".
bool startsWithTwoWords(std::string_view text) {
    const std::string_view first = leadingName(text);
    return !first.empty() && first != "defined" &&
           !leadingName(base::trim(text.substr(first.size()))).empty();
}

/// "bg #002b36", "FONT Hack" and "pick(a) a" look like definitions. "the colours", "colours:" and
/// "16 colours" do not.
bool looksLikeDefinition(std::string_view text) {
    const std::string_view name = leadingName(text);
    const std::string_view body = text.substr(name.size());
    const std::string_view value = base::trim(body);
    const bool isWord =
        name.find_first_not_of("abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
    return !name.empty() &&
           (!isWord || body.starts_with('(') || value.starts_with('#') ||
            value.starts_with("rgb:") ||
            (!value.empty() && value.find_first_not_of("0123456789.") == std::string_view::npos));
}

} // namespace

std::optional<Directive> directiveIn(std::string_view line) {
    if (!line.starts_with('#')) {
        return std::nullopt;
    }
    const std::string_view words = base::trim(line.substr(1));
    const std::string_view name = leadingName(words);
    return Directive{name, base::trim(words.substr(name.size())), words.data() != line.data() + 1};
}

DirectiveSurvey::DirectiveSurvey(std::string_view text) {
    for (ResourceLines lines(text); !lines.atEnd(); lines.skipLine()) {
        const std::string_view line = lines.peek();
        const std::optional<Directive> directive = directiveIn(line);
        hasEndif_ |= directive && directive->name == "endif";
        usesPreprocessor_ |= line.starts_with("/*") || line.starts_with("//") ||
                             (directive && directive->name != "include" && isMeant(*directive));
    }
}

bool DirectiveSurvey::isMeant(const Directive& directive) const {
    const auto [name, rest, isSpaced] = directive;
    if (std::ranges::count(base::split(directiveNames, ' '), name) == 0) {
        return false;
    }
    if (name == "if") {
        return startsWithTwoWords(rest) ? hasEndif_ && !isSpaced : hasEndif_ || !isSpaced;
    }
    if (!isSpaced) {
        return true;
    }
    if (name == "else") {
        return hasEndif_ && (rest.empty() || rest.starts_with('/') || rest.starts_with('!'));
    }
    if (name == "define") {
        return !leadingName(rest).empty() && (usesPreprocessor_ || looksLikeDefinition(rest));
    }
    if (name == "include") {
        return rest.starts_with('"') || rest.starts_with('<') ||
               (usesPreprocessor_ && !startsWithTwoWords(rest));
    }
    return name != "error";
}

} // namespace glass::config
