#pragma once

#include "input/bindings/translations.hpp"

#include <string>

namespace glass::input {

/// Describes the first single key that is bound to this call alone, as in "Ctrl+Shift+N". The
/// result is empty if there is none.
std::string shortcutFor(const TranslationTable& table, const ActionCall& call);

} // namespace glass::input
