#pragma once

#include "base/geometry.hpp"
#include "vt/host.hpp"

namespace glass::vt {

/// Both ask for a size on a program's behalf. A side that is Sequence::omitted stays as it is, 0 is
/// all that the display has room for, and none grows past `limit` times that.
void requestGrid(WindowPort& window, base::GridSize asked, base::GridSize present, int limit);
void requestTextArea(WindowPort& window, base::PixelSize asked, base::GridSize present, int limit);

} // namespace glass::vt
