#include "config/settings/font_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(CoreFontNames& names, Widget place) {
    auto& fonts = names.numbered;
    // clang-format off
    return {
        {place, "font", "Font", string(fonts[0]), "the core font for normal text", "-fn <font>, -font <font>"},
        {place, "boldFont", "BoldFont", string(names.bold), "the core font for bold text", "-fb <font>"},
        {place, "italicFont", "ItalicFont", string(names.italic), "the core font for italic text", "-italicfont <font>"},
        {place, "boldItalicFont", "BoldItalicFont", string(names.boldItalic),
         "the core font for bold italic text", "-bolditalicfont <font>"},
        {place, "wideFont", "WideFont", string(names.wide), "the core font for wide text", "-fw <font>"},
        {place, "wideBoldFont", "WideBoldFont", string(names.wideBold),
         "the core font for wide bold text", "-fwb <font>"},
        {place, "font1", "Font1", string(fonts[1]), "the font menu's \"Unreadable\" core font"},
        {place, "font2", "Font2", string(fonts[2]), "the font menu's \"Tiny\" core font"},
        {place, "font3", "Font3", string(fonts[3]), "the font menu's \"Small\" core font"},
        {place, "font4", "Font4", string(fonts[4]), "the font menu's \"Medium\" core font"},
        {place, "font5", "Font5", string(fonts[5]), "the font menu's \"Large\" core font"},
        {place, "font6", "Font6", string(fonts[6]), "the font menu's \"Huge\" core font"},
        {place, "font7", "Font7", string(fonts[7]), "the font menu's \"Enormous\" core font"},
    };
    // clang-format on
}

Table tableOf(FontSettings& settings) {
    using namespace widget;
    const auto size = [&settings](int slot) { return real(settings.faceSizes[slot], 0, 400); };
    // clang-format off
    Table table{
        {vt100, "faceName", "FaceName", string(settings.faceName),
         "the scalable font, and any fallbacks, as fontconfig patterns", "-fa <pattern>"},
        {vt100, "faceNameDoublesize", "FaceNameDoublesize", string(settings.faceNameDoublesize),
         "the scalable font for wide text", "-fd <pattern>"},
        {vt100, "faceSize", "FaceSize", size(0), "the size of the scalable font, in points", "-fs <size>"},
        {vt100, "faceSize1", "FaceSize1", size(1), "the size of the \"Unreadable\" scalable font"},
        {vt100, "faceSize2", "FaceSize2", size(2), "the size of the \"Tiny\" scalable font"},
        {vt100, "faceSize3", "FaceSize3", size(3), "the size of the \"Small\" scalable font"},
        {vt100, "faceSize4", "FaceSize4", size(4), "the size of the \"Medium\" scalable font"},
        {vt100, "faceSize5", "FaceSize5", size(5), "the size of the \"Large\" scalable font"},
        {vt100, "faceSize6", "FaceSize6", size(6), "the size of the \"Huge\" scalable font"},
        {vt100, "faceSize7", "FaceSize7", size(7), "the size of the \"Enormous\" scalable font"},
        {vt100, "faceSizeStep", "FaceSizeStep", integer(settings.faceSizeStep, 0, 100),
         "the percentage by which a scalable font grows or shrinks; 0 steps through the font menu"},
        {vt100, "ligatures", "Ligatures", boolean(settings.ligatures),
         "draw runs of signs such as != with the scalable font's ligatures", "-/+ligatures"},
        {vt100, "fontFeatures", "FontFeatures", string(settings.features),
         "the OpenType features to turn on, or with - off, as in \"zero ss01 -liga\""},
        {vt100, "shiftFonts", "ShiftFonts", boolean(settings.shiftFonts), "obey larger-vt-font and smaller-vt-font"},
        {vt100, "renderFont", "RenderFont", keyword(settings.renderFont, "false true default defaultOff"),
         "whether to start with the scalable font, if faceName is set"},
        {vt100, "initialFont", "InitialFont", string(settings.initialFont),
         "the entry of the font menu to start with: d, or 1 to 7", "-fc <choice>"},
        {vt100, "utf8Fonts", "Utf8Fonts", keyword(settings.utf8Fonts, "false true always default"),
         "whether the core fonts under utf8Fonts replace the usual ones"},
        {vt100, "scaleHeight", "ScaleHeight", clampedReal(settings.scaleHeight, 0.9, 1.5),
         "the height of a line, as a multiple of the font's", "-sh <number>"},
        {vt100, "underlineOffset", "UnderlineOffset", integer(settings.underlineOffset, 0, 1000),
         "the pixels from the baseline down to the underline, within the cell"},
        {vt100, "forceXftHeight", "ForceXftHeight", boolean(settings.forceXftHeight),
         "keep a line to the scalable font's stated height, even if its letters are taller"},
        {vt100, "limitFontsets", "LimitFontsets", integer(settings.fallbackLimit, 0, allFallbacks),
         "how many of fontconfig's fallback fonts to use; 255 is all of them"},
        {vt100, "limitFontWidth", "LimitFontWidth", integer(settings.widthLimit, 0, 100),
         "the percentage by which a fallback glyph may be wider than its cell without being shrunk"},
        {vt100, "limitFontHeight", "LimitFontHeight", integer(settings.heightLimit, 0, 200),
         "the percentage by which the font for double-size lines must be taller, or else pixels are doubled"},
        {vt100, "utf8Latin1", "Utf8Latin1", boolean(settings.utf8Latin1),
         "take what an 8-bit core font lacks from wideFont, even for narrow characters"},
        {vt100, "assumeAllChars", "AssumeAllChars", boolean(settings.assumeAllChars),
         "show a core font's own sign for a missing character, if it has one"},
        {vt100, "cacheDoublesize", "CacheDoublesize", integer(settings.cacheDoublesize),
         "if 0, never enlarge the letters of double-size lines"},
        {vt100, "allowBoldFonts", "AllowBoldFonts", boolean(settings.allowBoldFonts),
         "draw bold text with heavier letters"},
        {vt100, "boldMode", "BoldMode", boolean(settings.boldMode),
         "overstrike bold text if the core font has no bold style"},
        {vt100, "alwaysBoldMode", "AlwaysBoldMode", boolean(settings.alwaysBoldMode),
         "with boldMode, overstrike even if the core font has a bold style"},
        {vt100, "freeBoldBox", "FreeBoldBox", boolean(settings.freeBoldBox),
         "accept a bold core font whose size differs from the normal one's", "+/-fbb"},
        {vt100, "forcePackedFont", "ForcePackedFont", boolean(settings.forcePackedFont),
         "give cells the narrower width of a core font that has glyphs of two widths"},
        {vt100, "forceBoxChars", "ForceBoxChars", boolean(settings.forceBoxChars),
         "draw lines and blocks to fit the cell even if the core font has them", "+/-fbx"},
        {vt100, "showMissingGlyphs", "ShowMissingGlyphs", boolean(settings.showMissingGlyphs),
         "show a dotted box for a character that no font has"},
        {vt100, "fontDoublesize", "FontDoublesize", boolean(settings.fontDoublesize),
         "enlarge the letters of double-size lines"},
        {vt100, "fontWarnings", "FontWarnings", integer(settings.fontWarnings, 0, 2),
         "which missing fonts to warn of: 0 none, 1 those that were named, 2 derived ones too"},
        {application, "reportFonts", "ReportFonts", boolean(settings.reportFonts),
         "print the name and size of each font as it is loaded", "-report-fonts=true"},
    };
    // clang-format on
    for (const Table& more :
         {tableOf(settings.core, vt100), tableOf(settings.utf8Core, utf8Fonts)}) {
        table.insert(table.end(), more.begin(), more.end());
    }
    return table;
}

} // namespace glass::config
