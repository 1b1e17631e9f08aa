#pragma once

#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "input/events.hpp"
#include "render/painter.hpp"
#include "widgets/font_catalogue.hpp"
#include "widgets/line_editor.hpp"
#include "widgets/scrollbar.hpp"
#include "widgets/widget_drawing.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace glass::widgets {

/// The font browser's controls: where they lie, and what keys and the pointer do to them.
class FontDialog {
public:
    /// In the order of the Tab key; the first three are the catalogue's lists.
    enum Control {
        familyList,
        styleList,
        sizeList,
        proportionalBox,
        pointsBox,
        nameField,
        applyButton,
        cancelButton,
        acceptButton,
        controlCount
    };

    /// `cell` is that of the font which the dialog is written in.
    FontDialog(FontCatalogue catalogue, base::PixelSize cell, std::string_view fontName);

    [[nodiscard]] base::PixelSize usualSize() const;
    void resize(base::PixelSize size);

    /// Each returns the button that was pressed, if one was.
    std::optional<Control> handle(const input::KeyEvent& key);
    std::optional<Control> handle(const input::PointerEvent& event);

    /// What the name field holds.
    [[nodiscard]] std::string fontName() const;
    /// The same, but it does not change with each key that is typed there.
    [[nodiscard]] const std::string& sampleName() const { return sampleName_; }

    [[nodiscard]] const FontCatalogue& catalogue() const { return catalogue_; }
    [[nodiscard]] const LineEditor& editor() const { return editor_; }
    [[nodiscard]] base::PixelSize size() const { return size_; }
    [[nodiscard]] base::PixelRect areaOf(int control) const { return areas_[control]; }
    [[nodiscard]] base::PixelRect sampleArea() const { return sampleArea_; }
    [[nodiscard]] int focus() const { return focus_; }
    /// controlCount if the pointer is over none.
    [[nodiscard]] int hovered() const { return hovered_; }

    /// The room around a line of text.
    [[nodiscard]] int padding() const { return std::max(2, cell_.height / 4); }
    [[nodiscard]] int rowHeight() const { return cell_.height + padding(); }
    [[nodiscard]] int firstShown(int list) const { return firstShown_[list]; }
    [[nodiscard]] ScrollTrack trackOf(int list) const;
    /// The column of a list that its thumb moves in.
    [[nodiscard]] base::PixelRect barOf(int list) const;

private:
    std::optional<Control> activate(int control);
    void moveFocus(int control);
    void pressInList(const input::KeyEvent& key);
    void findByTyping(const input::KeyEvent& key);
    void clickInList(int list, base::PixelPoint point);
    void scrollList(int list, std::int64_t first);
    /// Fills in the name field, and scrolls to what is chosen.
    void followChoice();
    void revealChoice();

    FontCatalogue catalogue_;
    base::PixelSize cell_;
    base::PixelSize size_;
    std::array<base::PixelRect, controlCount> areas_;
    base::PixelRect sampleArea_;
    std::array<int, FontCatalogue::listCount> firstShown_{};
    LineEditor editor_;
    std::string sampleName_;
    int focus_ = familyList;
    int hovered_ = controlCount;
    int pressed_ = controlCount;
    /// How far the pointer is below the top of the thumb that it drags.
    std::optional<int> grip_;
    std::string typed_;
    std::uint32_t typedAt_ = 0;
};

/// Paints all of a dialog. `sample` has the font to show; without one, `remark` takes its place.
void paintFontDialog(const FontDialog& dialog, render::Painter& painter, font::GlyphCache& glyphs,
                     WidgetColours colours, font::GlyphCache* sample, std::string_view remark);

} // namespace glass::widgets
