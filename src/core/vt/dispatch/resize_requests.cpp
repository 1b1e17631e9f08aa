#include "vt/dispatch/resize_requests.hpp"

#include "vt/parser/sequence.hpp"

#include <algorithm>

namespace glass::vt {
namespace {

int requestedSide(int asked, int present, int room, int limit) {
    if (asked == Sequence::omitted) {
        return present;
    }
    return asked == 0 ? room : std::min(asked, std::max(room * limit, present));
}

} // namespace

void requestGrid(WindowPort& window, base::GridSize asked, base::GridSize present, int limit) {
    const base::PixelSize cell = window.cellSize();
    const base::PixelSize display = window.windowFacts().display;
    window.resizeGrid(
        {requestedSide(asked.columns, present.columns, display.width / cell.width, limit),
         requestedSide(asked.rows, present.rows, display.height / cell.height, limit)});
}

void requestTextArea(WindowPort& window, base::PixelSize asked, base::GridSize present, int limit) {
    const base::PixelSize cell = window.cellSize();
    const WindowFacts facts = window.windowFacts();
    window.resizeTextArea({requestedSide(asked.width, present.columns * cell.width,
                                         facts.display.width - facts.margins.width, limit),
                           requestedSide(asked.height, present.rows * cell.height,
                                         facts.display.height - facts.margins.height, limit)});
}

} // namespace glass::vt
