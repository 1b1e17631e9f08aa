#pragma once

#include "config/setting.hpp"

#include <array>
#include <optional>
#include <string>

namespace glass::config {

/// The default font, and font1 to font7.
inline constexpr int numberedFontCount = 8;

/// This value of `limitFontsets` means that there is no limit.
inline constexpr int allFallbacks = 255;

/// A set of core X fonts; an empty name is one that was not given.
struct CoreFontNames {
    std::array<std::string, numberedFontCount> numbered;
    std::string bold;
    std::string wide;
    std::string wideBold;
    std::string italic;
    std::string boldItalic;
    bool operator==(const CoreFontNames&) const = default;
};

enum class RenderFont { off, on, byDefault, defaultOff };
enum class Utf8Fonts { off, on, always, byDefault };

struct FontSettings {
    CoreFontNames core{{"fixed", "nil2", "5x7", "6x10", "7x13", "9x15", "10x20", "12x24"}};
    CoreFontNames utf8Core;
    /// The core font for DEC's line-drawing set, which only xwsh's decGraphicsFont names.
    std::string graphicsFont;
    Utf8Fonts utf8Fonts = Utf8Fonts::byDefault;
    bool boldMode = true;
    bool alwaysBoldMode = false;
    bool freeBoldBox = false;
    bool forcePackedFont = true;
    bool utf8Latin1 = false;
    bool assumeAllChars = true;

    RenderFont renderFont = RenderFont::byDefault;
    std::string faceName;
    std::string faceNameDoublesize;
    /// In points; 0 follows the sizes of the core fonts.
    std::array<double, numberedFontCount> faceSizes{8};
    /// In percent; 0 steps through the font menu.
    int faceSizeStep = 0;
    bool forceXftHeight = false;
    bool ligatures = false;
    /// OpenType's tags, with blanks or commas between.
    std::string features;
    int fallbackLimit = 50;
    /// Both in percent.
    int widthLimit = 10;
    int heightLimit = 10;
    bool shiftFonts = true;

    std::string initialFont = "d";
    double scaleHeight = 1;
    /// In pixels below the baseline; the font decides if it is unset.
    std::optional<int> underlineOffset;
    bool allowBoldFonts = true;
    bool forceBoxChars = false;
    bool showMissingGlyphs = true;
    bool fontDoublesize = true;
    int cacheDoublesize = 4;
    int fontWarnings = 1;
    bool reportFonts = false;
    bool operator==(const FontSettings&) const = default;
};

Table tableOf(FontSettings& settings);

/// The rows of a set of core fonts under any widget, as load-vt-fonts reads them.
Table tableOf(CoreFontNames& names, Widget place);

} // namespace glass::config
