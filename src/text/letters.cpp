#include "text/letters.hpp"

#include <utf8proc.h>

namespace glass::text {

bool isUpperCase(char32_t code) {
    const auto point = static_cast<utf8proc_int32_t>(code);
    return utf8proc_tolower(point) != point;
}

bool isWordCharacter(char32_t code) {
    const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
    return code == U'_' || (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO);
}

bool isUnseen(char32_t code) {
    const utf8proc_property_t* property =
        utf8proc_get_property(static_cast<utf8proc_int32_t>(code));
    return property->ignorable != 0 || (property->category >= UTF8PROC_CATEGORY_ZS &&
                                        property->category <= UTF8PROC_CATEGORY_CS);
}

CaseForms caseForms(char32_t code) {
    const utf8proc_int32_t upper = utf8proc_toupper(static_cast<utf8proc_int32_t>(code));
    // Sigma alone has a second small form, for the end of a word.
    const char32_t other = upper == U'Σ' ? U'ς' : utf8proc_totitle(upper);
    return {code, static_cast<char32_t>(upper), static_cast<char32_t>(utf8proc_tolower(upper)),
            other};
}

} // namespace glass::text
