#pragma once

#include "base/colour.hpp"
#include "config/settings/appearance_settings.hpp"
#include "font/typeface.hpp"
#include "grid/rows/style.hpp"
#include "vt/colour_scheme.hpp"

namespace glass::render {

/// A style after all rules have been applied.
struct ResolvedStyle {
    base::Rgb foreground;
    base::Rgb background;
    font::FontStyle font = font::FontStyle::regular;
    grid::Underline underline = grid::Underline::none;
    bool crossedOut = false;
    bool overline = false;
    bool invisible = false;
    bool blinks = false;
};

/// Decides what styles, the selection and the cursor look like, by xterm's rules.
class ColourRules {
public:
    ColourRules(const vt::ColourScheme& scheme, const config::AppearanceSettings& settings,
                bool reverseVideo, int dimming = 0);

    [[nodiscard]] base::Rgb foreground() const { return foreground_; }
    [[nodiscard]] base::Rgb background() const { return background_; }

    [[nodiscard]] ResolvedStyle resolveStyle(const grid::Style& style, bool selected = false) const;
    [[nodiscard]] base::Rgb resolve(grid::Colour colour, base::Rgb standard) const;
    /// The colour of the cursor on a cell that looks like this; never that cell's background.
    [[nodiscard]] base::Rgb cursorOn(const ResolvedStyle& cell) const;
    /// The colour of that cell's character under a filled block.
    [[nodiscard]] base::Rgb textUnderCursor(const ResolvedStyle& cell) const {
        return scheme_.cursorText.value_or(cell.background);
    }

private:
    [[nodiscard]] bool applyAttributeColours(const grid::Style& style,
                                             ResolvedStyle& resolved) const;
    void highlight(ResolvedStyle& resolved, bool inverse) const;

    const vt::ColourScheme& scheme_;
    const config::AppearanceSettings& settings_;
    base::Rgb foreground_;
    base::Rgb background_;
    bool anyAttributeColour_;
    int dimming_;
};

} // namespace glass::render
