#pragma once

#include "base/geometry.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "text/width.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::grid {

/// Types lines into a buffer, wrapping and scrolling as a terminal does.
struct BufferWriter {
    BufferWriter(base::GridSize size, int limit) : buffer(size, limit) {}

    void nextRow() {
        cursor.column = 0;
        if (++cursor.row == buffer.endRow()) {
            buffer.history().push(buffer.screen().row(0));
            buffer.screen().advance(buffer.size().rows - 1, {});
        }
    }
    Row& row() { return buffer.screen().row(static_cast<int>(cursor.row - buffer.screenTop())); }
    void type(std::u32string_view codes, const Style& style = {}) {
        for (const char32_t code : codes) {
            if (code == '\n') {
                nextRow();
                continue;
            }
            const int width = text::width(code);
            if (cursor.column + width > buffer.size().columns) {
                row().setWrapped(true);
                nextRow();
            }
            row().write(cursor.column, code, width, style);
            cursor.column += width;
        }
    }
    void resize(base::GridSize size, bool reflow = true, std::vector<Point*> points = {}) {
        base::CellPosition unused;
        buffer.resize(size, {reflow, true}, cursor, unused, points);
    }
    [[nodiscard]] std::string textOf(RowNumber from, RowNumber to) const {
        std::string text;
        Row scratch;
        for (RowNumber number = from; number < to; ++number) {
            const Row& each = buffer.row(number, scratch);
            each.appendText(text, 0, each.textEnd());
            text += each.wrapped() ? "" : "\n";
        }
        return text.erase(text.find_last_not_of('\n') + 1);
    }
    [[nodiscard]] std::string all() const {
        return textOf(buffer.nearestRow(-1'000'000'000), buffer.endRow());
    }
    [[nodiscard]] std::string shown() const { return textOf(buffer.screenTop(), buffer.endRow()); }

    Buffer buffer;
    Point cursor;
};

} // namespace glass::grid
