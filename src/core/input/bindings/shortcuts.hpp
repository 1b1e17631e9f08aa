#pragma once

#include "input/bindings/translations.hpp"

#include <string>

namespace glass::input {

/// The first single key that is bound to just this call, as in "Ctrl+Shift+N"; or nothing.
std::string shortcutFor(const TranslationTable& table, const ActionCall& call);

} // namespace glass::input
