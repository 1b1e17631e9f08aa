#include "widgets/panel.hpp"

#include "text/width.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>

namespace glass::widgets {

void Panel::layOver(render::Scene& scene) {
    scene_ = &scene;
    copies_.clear();
    rows_.assign(scene.rows.begin(), scene.rows.end());
    scene.rows = rows_;
}

grid::Row& Panel::ownRow(int index) {
    grid::Row& row = copies_.try_emplace(index, *rows_[index]).first->second;
    rows_[index] = &row;
    return row;
}

void Panel::addAttributes(const grid::Range& range,
                          std::initializer_list<grid::Attribute> attributes) {
    const grid::RowNumber top = scene_->firstRow;
    for (grid::RowNumber number = std::max(range.begin.row, top);
         number <= range.end.row && number < top + rows(); ++number) {
        grid::Row& row = ownRow(static_cast<int>(number - top));
        for (int column = 0; column < row.used(); ++column) {
            if (range.contains({number, column})) {
                grid::Style style = row.at(column).style;
                for (const grid::Attribute attribute : attributes) {
                    style.set(attribute);
                }
                row.setStyle(column, style);
            }
        }
    }
}

int Panel::write(base::CellPosition at, std::u32string_view text, const grid::Style& style,
                 render::Emphasis emphasis) {
    grid::Row& row = ownRow(at.row);
    row.setLineSize(grid::LineSize::single);
    int column = at.column;
    for (text = fitting(text, scene_->columns - column); !text.empty();) {
        const int width = text::width(text[0]);
        const std::u32string_view cell = fitting(text, width);
        text.remove_prefix(cell.size());
        if (width > 0 && cell.size() > 1) {
            row.writeCluster(column, cell.substr(0, grid::Row::longestCluster), width, style);
        } else if (width > 0) {
            row.write(column, cell[0], width, style);
        }
        column += width;
    }
    const grid::RowNumber number = scene_->firstRow + at.row;
    scene_->highlights.push_back({{{number, at.column}, {number, column}}, emphasis});
    render::SceneCursor& cursor = scene_->cursor;
    if (cursor.position.row == at.row && cursor.position.column >= at.column &&
        cursor.position.column < column) {
        cursor.shown = false;
    }
    return column;
}

} // namespace glass::widgets
