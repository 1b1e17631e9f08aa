#include "text/letters.hpp"

#include "text/properties.hpp"
#include "text/unicode_data.hpp"

#include <algorithm>
#include <span>

namespace glass::text {
namespace {

char32_t mapCase(std::span<const CaseRun> runs, char32_t code) {
    const auto run = std::ranges::lower_bound(runs, code, {}, &CaseRun::last);
    const bool found =
        run != runs.end() && code >= run->first && (code - run->first) % run->step == 0;
    return found ? code + run->offset : code;
}

} // namespace

bool isUpperCase(char32_t code) {
    return code < 0x80 ? code >= U'A' && code <= U'Z' : mapCase(unicode::lowerCase, code) != code;
}

bool isWordCharacter(char32_t code) {
    return code == U'_' || propertiesOf(code).has(Properties::word);
}

bool isUnseen(char32_t code) {
    return propertiesOf(code).has(Properties::unseen);
}

CaseForms caseForms(char32_t code) {
    // A search may ask this of every character, and most are ASCII.
    if (code < 0x80) {
        const char32_t upper = code >= U'a' && code <= U'z' ? code - 0x20 : code;
        return {code, upper, isUpperCase(code) ? code + 0x20 : code, upper};
    }
    // Unicode maps the capital sharp s to the small one, but not the other way.
    const char32_t upper = code == U'ß' ? U'ẞ' : mapCase(unicode::upperCase, code);
    // Sigma alone has a second small form, for the end of a word.
    const char32_t other = upper == U'Σ' ? U'ς' : mapCase(unicode::titleCase, upper);
    return {code, upper, mapCase(unicode::lowerCase, upper), other};
}

} // namespace glass::text
