#pragma once

#include "vt/pen_memo.hpp"

#include <optional>

namespace glass::vt {

/// What an SGR does to any pen without a decoration, if nothing else bears on that.
std::optional<PenChange> penChangeOf(const Sequence& sequence);

} // namespace glass::vt
