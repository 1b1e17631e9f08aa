#pragma once

#include "base/geometry.hpp"
#include "config/settings/selection_settings.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/selection/character_classes.hpp"
#include "grid/selection/selection_text.hpp"
#include "grid/selection/selection_units.hpp"
#include "render/selection_unit.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::render {

/// The highlighted text, and the gestures that choose it.
class Selection {
public:
    /// Where a gesture takes place.
    struct Spot {
        grid::Point point;
        /// The first row in the window.
        grid::RowNumber viewTop = 0;
        /// How many rows the pointer is below the window, or above it if negative.
        int overshoot = 0;
    };

    Selection(const grid::Buffer& buffer, const config::SelectionSettings& settings);
    /// Reads the classes and units from the settings anew, and warns of malformed ones. The other
    /// settings are read as they are needed.
    void reconfigure();

    /// `cell` is counted from the window's first cell, and may lie outside the window.
    [[nodiscard]] Spot underPointer(base::CellPosition cell, grid::RowNumber viewTop) const;
    /// Returns the spot at the text cursor, for the select-cursor actions.
    [[nodiscard]] Spot atCursor(base::CellPosition cursor, grid::RowNumber viewTop) const;

    /// select-start: begins anew, with the next unit if this follows a release quickly.
    void start(const Spot& spot, std::uint32_t milliseconds, bool rectangular = false);
    /// start-extend: begins to move the nearer end of the selection.
    void startExtending(const Spot& spot, std::uint32_t milliseconds);
    /// The next click keeps the unit, however soon it comes.
    void keepUnit() { lastRelease_.reset(); }
    /// From now on the gesture moves the selection's end, unless the pointer goes before its start.
    void holdLastEnd() { movingFirst_ = false; }
    /// select-extend. Returns the rows by which the view should scroll towards the end, or back if
    /// negative. While that is not 0, scroll at intervals and call it again.
    int extend(const Spot& spot);
    /// select-end. Returns whether a gesture ended with something selected, which is to be copied.
    bool end(const Spot& spot, std::uint32_t milliseconds);
    [[nodiscard]] bool dragging() const { return dragging_; }

    /// Returns the range that a unit, named as in on2Clicks, covers at a spot. Nothing is
    /// highlighted.
    [[nodiscard]] grid::Range rangeOf(std::string_view unit, const Spot& spot) const;

    void select(const grid::Range& range);

    /// Takes the highlight away, and ends any gesture.
    void clear();

    /// Empty if nothing is highlighted.
    [[nodiscard]] const grid::Range& range() const { return range_; }
    /// For select-end, select-set and copy-selection.
    [[nodiscard]] std::string text() const;

    /// To be called before each frame. Returns true if it took the highlight away because its
    /// text is no longer there.
    bool dropIfStale();

    /// Returns the points to pass to grid::Buffer::resize. Call resized() right after that.
    [[nodiscard]] std::vector<grid::Point*> points();
    /// Returns true if it took away a highlight that cannot follow its text: a rectangle, or one
    /// on the alternate screen.
    bool resized();

    [[nodiscard]] const grid::CharacterClasses& classes() const { return classes_; }

private:
    using Unit = SelectionUnit;
    /// The points that the user picked, in reading order, before they are widened to whole units.
    struct Ends {
        grid::Point first;
        grid::Point last;
    };
    enum class Gesture { select, extend };

    static std::optional<Unit> parseUnit(std::string_view setting, std::string_view source);
    void countClick(Gesture gesture, std::uint32_t milliseconds);
    [[nodiscard]] grid::Range unitAt(const Unit& unit, grid::Point point,
                                     grid::RowNumber viewTop) const;
    [[nodiscard]] grid::Range everything() const;
    [[nodiscard]] bool followsReflow() const;
    void follow(const Spot& spot);
    void show(const grid::Range& range);

    const grid::Buffer& buffer_;
    const config::SelectionSettings& settings_;
    grid::CharacterClasses classes_;
    /// For one click, two clicks and so on.
    std::vector<Unit> units_;
    std::size_t unit_ = 0;

    Gesture lastGesture_ = Gesture::select;
    std::optional<std::uint32_t> lastRelease_;
    bool dragging_ = false;
    bool rectangular_ = false;
    bool movingFirst_ = false;
    bool onAlternate_ = false;
    /// Whether points() left the selection's final newline out, so that resized() must add it
    /// again.
    bool newlineSetAside_ = false;
    /// Nothing if there is neither a highlight nor a click to extend from.
    std::optional<Ends> ends_;
    /// The ends as they were when the gesture began.
    Ends held_;
    grid::Range range_;
    grid::SelectionSnapshot snapshot_;
};

} // namespace glass::render
