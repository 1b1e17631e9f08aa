#include "vt/parts/saved_cursors.hpp"

#include "base/geometry.hpp"

namespace glass::vt {

void SavedCursors::save() {
    of(buffer_.onAlternate()) = {page_.cursor, page_.pen, modes_.origin, charsets_};
}

void SavedCursors::restore() {
    Saved saved = of(buffer_.onAlternate()).value_or(Saved{{}, {}, false, fresh_});
    saved.charsets.preferred = charsets_.preferred;
    charsets_ = saved.charsets;
    page_.pen = saved.pen;
    modes_.origin = saved.origin;
    const base::CellRect area = page_.addressable();
    page_.moveTo({saved.cursor.row - area.top, saved.cursor.column - area.left});
    page_.cursor.wrapPending = saved.cursor.wrapPending;
}

} // namespace glass::vt
