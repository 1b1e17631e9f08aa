#pragma once

#include "base/geometry.hpp"
#include "input.hpp"
#include "vt/options.hpp"

namespace glass::fuzz {

/// Any configuration that resources can give, with limits that are small enough to be reached.
vt::Options anyOptions(Choices& choices);

/// Mostly tiny, since that is where edges meet.
base::GridSize anySize(Choices& choices);

} // namespace glass::fuzz
