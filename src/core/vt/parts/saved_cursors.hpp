#pragma once

#include "grid/buffer.hpp"
#include "grid/rows/style.hpp"
#include "vt/modes.hpp"
#include "vt/parts/charsets.hpp"
#include "vt/parts/page.hpp"

#include <array>
#include <optional>

namespace glass::vt {

/// What DECSC keeps, once for the normal screen and once for the alternate.
class SavedCursors {
public:
    struct Saved {
        Cursor cursor;
        grid::Style pen;
        bool origin;
        Charsets charsets;
    };

    SavedCursors(const grid::Buffer& buffer, Page& page, Modes& modes, Charsets& charsets)
        : buffer_(buffer), page_(page), modes_(modes), charsets_(charsets), fresh_(charsets) {}

    void save();
    /// With nothing saved, this goes home with the default pen.
    void restore();
    [[nodiscard]] std::optional<Saved>& of(bool alternate) { return slots_[alternate ? 1 : 0]; }

private:
    const grid::Buffer& buffer_;
    Page& page_;
    Modes& modes_;
    Charsets& charsets_;
    Charsets fresh_;
    std::array<std::optional<Saved>, 2> slots_;
};

} // namespace glass::vt
