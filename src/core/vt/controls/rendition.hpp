#pragma once

#include "vt/parser/pen_memo.hpp"
#include "vt/parser/sequence.hpp"

#include <optional>

namespace glass::vt {

/// What an SGR does to any pen without a decoration, if nothing else bears on that.
std::optional<PenChange> penChangeOf(const Sequence& sequence);

} // namespace glass::vt
