#include "config/settings/appearance_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(AppearanceSettings& settings) {
    using namespace widget;
    // clang-format off
    return {
        {vt100, "colorMode", "ColorMode", boolean(settings.colourMode),
         "show the colours that programs choose", "+/-cm"},
        {vt100, "boldColors", "ColorMode", boolean(settings.boldColours),
         "show bold text in colours 0 to 7 with colours 8 to 15", "-/+pc"},
        {vt100, "veryBoldColors", "VeryBoldColors", integer(settings.veryBoldColours),
         "the attributes that show as well as their colour: the sum of 1 for inverse, "
         "2 for underline, 4 for bold, 8 for blink and 512 for italic"},
        {vt100, "faintIsRelative", "FaintIsRelative", boolean(settings.faintIsRelative),
         "fade faint text towards its background, and not towards black"},
        {vt100, "underLine", "UnderLine", boolean(settings.underline),
         "draw a line under underlined text", "+/-nul"},
        {vt100, "italicULMode", "ColorAttrMode", boolean(settings.italicForUnderline),
         "show underlined text in italics", "+/-ulit"},
        {vt100, "showBlinkAsBold", "ShowBlinkAsBold", boolean(settings.showBlinkAsBold),
         "show blinking text as steady bold text"},
        {vt100, "showWrapMarks", "ShowWrapMarks", boolean(settings.showWrapMarks),
         "mark wrapped lines in the right inner border"},
        {vt100, "colorInnerBorder", "ColorInnerBorder", boolean(settings.colourInnerBorder),
         "fill the inner border with borderColor"},
        {vt100, "alwaysHighlight", "AlwaysHighlight", boolean(settings.alwaysHighlight),
         "keep the cursor solid when the window does not have the focus", "-/+ah"},
        {vt100, "highlightColorMode", "HighlightColorMode", boolean(settings.highlightColourMode),
         "use highlightTextColor for selected text; if unset, only with highlightColor", "-/+hm"},
        {vt100, "highlightReverse", "HighlightReverse", boolean(settings.highlightReverse),
         "exchange the two highlight colours for inverse text"},
        {vt100, "highlightSelection", "HighlightSelection", boolean(settings.highlightSelection),
         "highlight only the text of a selection, and not the empty ends of its lines"},
    };
    // clang-format on
}

} // namespace glass::config
