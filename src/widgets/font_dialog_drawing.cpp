#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/utf8.hpp"
#include "font/glyph_cache.hpp"
#include "font/typeface.hpp"
#include "render/painter.hpp"
#include "widgets/font_catalogue.hpp"
#include "widgets/font_dialog.hpp"
#include "widgets/scrollbar.hpp"
#include "widgets/text_fitting.hpp"
#include "widgets/widget_drawing.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string_view>
#include <vector>

namespace glass::widgets {
namespace {

constexpr base::Rgb accentColour = base::Rgb::fromPacked(0x3570d4);
constexpr base::Rgb inkOnAccent{255, 255, 255};
constexpr std::string_view sampleLines[] = {"The quick brown fox jumps over the lazy dog.",
                                            "0Oo 1Il| 5S 8B {[()]} <=> ~/$_ #@&% ;:,."};

base::PixelRect insetBy(base::PixelRect area, int pixels) {
    return {area.x + pixels, area.y + pixels, area.width - 2 * pixels, area.height - 2 * pixels};
}

/// Paints from the back to the front, each box and each text over a plain ground.
class FontDialogPainter {
public:
    FontDialogPainter(const FontDialog& dialog, render::Painter& painter, font::GlyphCache& glyphs,
                      WidgetColours colours)
        : dialog_(dialog), painter_(painter), glyphs_(glyphs), colours_(colours),
          window_(colours.raised()) {}

    void paintControls() {
        painter_.paint(start({0, 0, dialog_.size().width, dialog_.size().height}, window_.ground),
                       glyphs_);
        const FontCatalogue& catalogue = dialog_.catalogue();
        paintList(FontDialog::familyList, "Font");
        paintList(FontDialog::styleList, "Style");
        paintList(FontDialog::sizeList, catalogue.showsPoints() ? "Size (pt)" : "Size (px)");
        paintCheckBox(FontDialog::proportionalBox, "Show proportional width fonts",
                      catalogue.showsProportional());
        paintCheckBox(FontDialog::pointsBox, "Show size in points", catalogue.showsPoints());
        paintNameField();
        paintButton(FontDialog::applyButton, "Apply");
        paintButton(FontDialog::cancelButton, "Cancel");
        paintButton(FontDialog::acceptButton, "Accept");
    }

    void paintSample(font::GlyphCache* sample, std::string_view remark) {
        paintFramed(dialog_.sampleArea(), window_.rule(), colours_.ground);
        const base::PixelRect inner = insetBy(dialog_.sampleArea(), 2 * padding_);
        if (sample == nullptr) {
            paintText(inner, remark, {colours_.faint(), colours_.ground}, true);
            return;
        }
        const int height = sample->metrics().cell.height;
        const int lines = 2 * height <= inner.height ? 2 : 1;
        render::Drawing drawing = start(inner, colours_.ground);
        for (int line = 0; line < lines; ++line) {
            addLabel(drawing, *sample, sampleLines[line],
                     {inner.x, inner.y + (inner.height - lines * height) / 2 + line * height},
                     colours_.ink);
        }
        paint(drawing, *sample);
    }

private:
    [[nodiscard]] render::Drawing start(base::PixelRect area, base::Rgb ground) const {
        area = area.intersection({0, 0, dialog_.size().width, dialog_.size().height});
        return {.clip = area, .areas = {area}, .ground = ground};
    }

    void paint(const render::Drawing& drawing, const font::GlyphCache& glyphs) {
        if (!drawing.clip.empty()) {
            painter_.paint(drawing, glyphs);
        }
    }

    void paintBox(base::PixelRect area, int radius, WidgetColours colours) {
        render::Drawing drawing = start(area, colours.ground);
        addRoundedBox(drawing, area, radius, colours);
        paint(drawing, glyphs_);
    }

    void paintFramed(base::PixelRect area, base::Rgb frame, base::Rgb fill) {
        paintBox(area, padding_, {frame, window_.ground});
        const int line = std::max(1, cell_.height / 16);
        paintBox(insetBy(area, line), padding_ - line, {fill, frame});
    }

    void paintText(base::PixelRect area, std::string_view text, WidgetColours colours,
                   bool centred = false, font::FontStyle style = font::FontStyle::regular) {
        const int spare = area.width - labelColumns(text) * cell_.width;
        render::Drawing drawing = start(area, colours.ground);
        addLabel(drawing, glyphs_, text,
                 {area.x + (centred ? std::max(0, spare / 2) : 0),
                  area.y + (area.height - cell_.height) / 2},
                 colours.ink, style);
        paint(drawing, glyphs_);
    }

    [[nodiscard]] base::Rgb frameOf(int control) const {
        return dialog_.focus() == control ? accentColour : window_.rule();
    }

    void paintList(int list, std::string_view title) {
        const base::PixelRect area = dialog_.areaOf(list);
        const int height = dialog_.rowHeight();
        paintText({area.x, area.y - height - padding_ / 2, area.width, height}, title, window_,
                  false, font::FontStyle::bold);
        paintFramed(area, frameOf(list), colours_.ground);

        const std::vector<FontCatalogue::Item>& items = dialog_.catalogue().items(list);
        const std::optional<int> chosen = dialog_.catalogue().chosen(list);
        const ScrollTrack track = dialog_.trackOf(list);
        const base::PixelRect bar = dialog_.barOf(list);
        const int first = dialog_.firstShown(list);
        const int width = area.width - padding_ - (track.saved > 0 ? bar.width : padding_);
        for (int index = first; index < first + track.shown && index < std::ssize(items); ++index) {
            const base::PixelRect row{area.x + padding_, bar.y + (index - first) * height, width,
                                      height};
            WidgetColours colours{items[index].possible ? colours_.ink : colours_.faint(),
                                  colours_.ground};
            if (index == chosen) {
                colours = dialog_.focus() == list ? WidgetColours{inkOnAccent, accentColour}
                                                  : WidgetColours{colours_.ink, colours_.rule()};
                paintBox(row, padding_, {colours.ground, colours_.ground});
            }
            paintText({row.x + padding_, row.y, row.width - 2 * padding_, height},
                      items[index].label, colours);
        }
        if (track.saved > 0) {
            const auto [top, length] = track.thumb(first);
            paintBox({bar.x + padding_, top, padding_, length}, padding_,
                     {colours_.shade(35), colours_.ground});
        }
    }

    void paintCheckBox(int control, std::string_view label, bool on) {
        const base::PixelRect area = dialog_.areaOf(control);
        if (dialog_.focus() == control) {
            paintFramed(area, accentColour, window_.ground);
        }
        const int side = cell_.height;
        const base::PixelRect box{area.x + padding_, area.y + (area.height - side) / 2, side, side};
        paintFramed(box, on ? accentColour : window_.faint(), on ? accentColour : colours_.ground);
        if (on) {
            const base::PixelRect inner = insetBy(box, padding_ / 2);
            render::Drawing drawing = start(inner, accentColour);
            addSymbol(drawing, Symbol::check, inner, {inkOnAccent, accentColour});
            paint(drawing, glyphs_);
        }
        paintText({box.x + side + cell_.width, box.y, labelColumns(label) * cell_.width, side},
                  label, window_);
    }

    void paintNameField() {
        const base::PixelRect area = dialog_.areaOf(FontDialog::nameField);
        paintFramed(area, frameOf(FontDialog::nameField), colours_.ground);
        const base::PixelRect line{area.x + 2 * padding_, area.y + (area.height - cell_.height) / 2,
                                   area.width - 4 * padding_, cell_.height};
        const bool focused = dialog_.focus() == FontDialog::nameField;
        std::u32string_view text = dialog_.editor().text();
        std::size_t cursor = focused ? dialog_.editor().cursor() : 0;
        for (; cursor > 0 && columnsOf(text.substr(0, cursor)) * cell_.width > line.width;
             --cursor) {
            text.remove_prefix(1);
        }
        paintText(line, base::toUtf8(text), colours_);
        if (focused) {
            paint(start({line.x + columnsOf(text.substr(0, cursor)) * cell_.width, line.y,
                         std::max(1, cell_.height / 12), line.height},
                        colours_.ink),
                  glyphs_);
        }
    }

    void paintButton(int control, std::string_view label) {
        const bool enabled = control == FontDialog::cancelButton || !dialog_.fontName().empty();
        const bool main = control == FontDialog::acceptButton && enabled;
        const WidgetColours usual =
            main ? WidgetColours{inkOnAccent, accentColour}
                 : WidgetColours{enabled ? window_.ink : window_.faint(), window_.shade(8)};
        const base::Rgb fill = usual.shade(enabled && dialog_.hovered() == control ? 12 : 0);
        const base::PixelRect area = dialog_.areaOf(control);
        const base::Rgb mainFrame = dialog_.focus() == control ? window_.ink : fill;
        paintFramed(area, main ? mainFrame : frameOf(control), fill);
        paintText(insetBy(area, padding_), label, {usual.ink, fill}, true);
    }

    const FontDialog& dialog_;
    render::Painter& painter_;
    font::GlyphCache& glyphs_;
    /// Those of the lists and fields, and those of what lies around them.
    WidgetColours colours_;
    WidgetColours window_;
    base::PixelSize cell_ = glyphs_.metrics().cell;
    int padding_ = dialog_.padding();
};

} // namespace

void paintFontDialog(const FontDialog& dialog, render::Painter& painter, font::GlyphCache& glyphs,
                     WidgetColours colours, font::GlyphCache* sample, std::string_view remark) {
    FontDialogPainter dialogPainter(dialog, painter, glyphs, colours);
    dialogPainter.paintControls();
    dialogPainter.paintSample(sample, remark);
}

} // namespace glass::widgets
