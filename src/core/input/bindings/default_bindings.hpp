#pragma once

#include "input/bindings/translations.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::input {

/// The VT window's bindings, less the groups that omitTranslation lists in `omitted`.
TranslationTable defaultTranslations(std::string_view omitted, bool modernBindings,
                                     std::vector<std::string>& problems);

/// xwsh's use of the pointer's buttons, which overrides the usual one.
TranslationTable xwshButtonTranslations(std::vector<std::string>& problems);

} // namespace glass::input
