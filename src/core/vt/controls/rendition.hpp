#pragma once

#include "vt/parser/sequence.hpp"
#include "vt/parser/sgr_cache.hpp"

#include <optional>

namespace glass::vt {

/// Returns what an SGR does to a pen without a decoration, or nothing if its effect depends on
/// other state.
std::optional<PenChange> penChangeOf(const Sequence& sequence);

} // namespace glass::vt
