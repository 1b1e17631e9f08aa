#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "widgets/widget_drawing.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace glass::widgets {

/// Why a tab that is out of sight wants the user, from the least pressing to the most.
enum class Attention { none, output, commandSucceeded, bell, commandFailed };

/// A row of tabs: everything that decides its pixels, and where its parts are.
struct TabStrip {
    struct Tab {
        /// In UTF-8.
        std::string label;
        Attention attention = Attention::none;
        bool zoomed = false;
        /// While the label is being edited, the number of characters before the caret.
        std::optional<std::size_t> caret;
        bool operator==(const Tab&) const = default;
    };
    struct Target {
        enum class Part { nothing, tab, closeButton, newButton, earlier, later };

        Part part = Part::nothing;
        /// The tab that a tab or a close button is.
        int index = 0;
        bool operator==(const Target&) const = default;
    };
    struct Palette {
        WidgetColours text;
        base::Rgb accent;
        base::Rgb red;
        base::Rgb green;
        base::Rgb yellow;
        bool operator==(const Palette&) const = default;
    };
    struct Slot {
        int index;
        base::PixelRect area;
    };

    base::PixelRect area;
    base::PixelSize cell;
    std::vector<Tab> tabs;
    int current = 0;
    /// Tabs that do not all fit scroll between two arrows.
    int firstShown = 0;
    Target hovered;
    Palette palette;
    std::uint64_t glyphGeneration = 0;
    bool operator==(const TabStrip&) const = default;

    static int heightFor(base::PixelSize cell);

    /// Corrects `firstShown`, and if asked brings the current tab into view.
    void scrollWithinBounds(bool revealCurrent);
    /// The tabs that are in view.
    [[nodiscard]] std::vector<Slot> slots() const;
    /// The place of a part, which is empty if that part is not in view.
    [[nodiscard]] base::PixelRect areaOf(Target target) const;
    [[nodiscard]] Target targetAt(base::PixelPoint point) const;
    /// The index that a tab gets when it is dragged there.
    [[nodiscard]] int placeFor(int x) const;

private:
    [[nodiscard]] int count() const { return static_cast<int>(tabs.size()); }
    [[nodiscard]] bool overflows() const;
    /// The room between the buttons.
    [[nodiscard]] base::PixelRect track() const;
    [[nodiscard]] int shownCount() const;
};

render::Drawing drawTabStrip(const TabStrip& strip, font::GlyphCache& glyphs);

} // namespace glass::widgets
