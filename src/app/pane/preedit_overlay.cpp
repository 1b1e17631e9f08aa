#include "app/pane/preedit_overlay.hpp"

#include "base/geometry.hpp"
#include "base/utf8.hpp"
#include "grid/rows/style.hpp"
#include "vt/cursor_style.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>

namespace glass::app {
namespace {

std::u32string printableCodes(std::string_view text) {
    std::u32string codes = base::fromUtf8(text);
    std::erase_if(codes, base::isControl);
    return codes;
}

} // namespace

void PreeditOverlay::set(input::Preedit preedit) {
    if (preedit != preedit_) {
        preedit_ = std::move(preedit);
        listener_->frameNeeded();
    }
}

void PreeditOverlay::prepare(render::Scene& scene) {
    const base::CellPosition at = scene.cursor.position;
    if (preedit_.text.empty() || at.row < 0 || at.row >= std::ssize(scene.rows)) {
        return;
    }
    const std::string_view text = preedit_.text;
    std::u32string codes = printableCodes(text);
    int cursor =
        widgets::columnsOf(printableCodes(text.substr(0, preedit_.cursor.value_or(text.size()))));
    // A text that is wider than the pane loses its start, so that its cursor stays in view.
    while (cursor >= scene.columns && !codes.empty()) {
        cursor -= widgets::columnsOf(codes.substr(0, 1));
        codes.erase(0, 1);
    }
    const int width = std::max(widgets::columnsOf(codes), cursor + 1);
    const int column = std::max(0, std::min(at.column, scene.columns - width));

    grid::Style underlined;
    underlined.setUnderline(grid::Underline::single);
    panel_.layOver(scene);
    panel_.write({at.row, column}, codes, underlined);
    scene.cursor = {{at.row, column + cursor}, vt::CursorShape::bar, preedit_.cursor.has_value()};
}

} // namespace glass::app
