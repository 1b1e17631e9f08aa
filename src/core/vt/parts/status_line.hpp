#pragma once

#include "base/geometry.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "grid/screen.hpp"
#include "vt/parts/page.hpp"

namespace glass::vt {

/// The VT320's extra row below the screen.
class StatusLine {
public:
    /// Numbered as in DECSSDT.
    enum class Type { none, indicator, hostWritable };

    explicit StatusLine(Page& page) : page_(page), screen_({page.screen().columns(), 1}) {}

    [[nodiscard]] Type type() const { return type_; }
    [[nodiscard]] bool shown() const { return type_ != Type::none; }
    /// Whether output goes here and not to the screen.
    [[nodiscard]] bool active() const { return page_.diverted(); }
    [[nodiscard]] const grid::Row& row() const { return screen_.row(0); }

    void setType(Type type);
    void activate(bool active);
    void clear();
    /// Call this only while the status line is not active.
    void resize(int columns);

private:
    /// The saved state of the screen while the status line is active, and the other way round.
    struct Parked {
        Cursor cursor;
        grid::Style pen;
    };

    Page& page_;
    grid::Screen screen_;
    Type type_ = Type::none;
    Parked parked_;
    base::CellRect mainMargins_;
};

} // namespace glass::vt
