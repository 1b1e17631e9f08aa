#pragma once

#include "base/geometry.hpp"
#include "vt/host.hpp"

namespace glass::vt {

/// Both functions ask for a size on a program's behalf. A side of Sequence::omitted stays as it is,
/// and 0 means as large as the display allows. No side grows past `limit` times that.
void requestGrid(WindowPort& window, base::GridSize asked, base::GridSize present, int limit);
void requestTextArea(WindowPort& window, base::PixelSize asked, base::GridSize present, int limit);

} // namespace glass::vt
