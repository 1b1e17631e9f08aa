#include "config/settings/bar_settings.hpp"

#include "config/binding.hpp"
#include "config/configuration.hpp"
#include "config/settings.hpp"
#include "config/sources/resources.hpp"

#include <utility>

namespace glass::config {

Table tableOf(BarSettings& settings) {
    using namespace widget;
    constexpr int widest = 500;
    ScrollbarSettings& bar = settings.scrollbar;
    return {
        {vt100, "scrollBar", "ScrollBar", boolean(bar.shown), "show the scrollbar", "-/+sb"},
        {vt100, "rightScrollBar", "RightScrollBar", boolean(bar.right),
         "put the scrollbar on the right", "-rightbar=true, -leftbar=false"},
        {vt100, "scrollBarStyle", "ScrollBarStyle", keyword(bar.style, "classic slim arrows"),
         "xterm's three-button scrollbar, a slim one whose thumb the left button drags, or xwsh's"},
        {vt100, "scrollBarBorder", "ScrollBarBorder", integer(bar.border, 0, widest),
         "the pixels in the line between the scrollbar and the text"},
        {scrollbar, "thickness", "Thickness", integer(bar.thickness, 1, widest),
         "the scrollbar's width in pixels; if unset, it follows the display's resolution"},
        {scrollbar, "width", "Width", integer(bar.width, 0, 32767),
         "overrides the thickness, unless it is 0"},
        {scrollbar, "foreground", "Foreground", colour(bar.foreground),
         "the colour of the scrollbar's thumb"},
        {scrollbar, "background", "Background", colour(bar.background),
         "the colour behind the thumb"},
        {scrollbar, "borderColor", "BorderColor", colour(bar.borderColour),
         "the colour of the line between the scrollbar and the text"},
        {vt100, "followTextColors", "FollowTextColors", boolean(settings.followText),
         "give the outer border and the scrollbar the colours of the text, as a theme does"},
        {scrollbar, "thumb", "Thumb", string(bar.thumb),
         "the classic thumb's pattern: gray, black, vlines2, hlines2 or an XBM file"},
        {scrollbar, "translations", "Translations", verbatim(bar.translations),
         "what the buttons do in the scrollbar"},
        {application, "toolBar", "ToolBar", boolean(settings.toolbar),
         "show a bar with the menus' titles", "-/+tb"},
        {application, "menuHeight", "MenuHeight", integer(settings.menuHeight, 1, widest),
         "the toolbar's least height in pixels"},
        {application, "menuLocale", "MenuLocale", string(settings.menuLocale),
         "the locale whose encoding menu labels are in, where that is not UTF-8; empty for yours"},
    };
}

void settleBars(Configuration& configuration) {
    Settings& settings = configuration.settings;
    if (settings.bars.followText || settings.colours.theme != 0) {
        return;
    }
    // The Toolkit's defaults are black on white, unless the whole application is reversed.
    const ResourceEntry* reverse =
        configuration.resources.find(widget::application, "reverseVideo", "ReverseVideo");
    const bool reversed = reverse != nullptr && parseBoolean(reverse->value) == true;
    const base::Rgb ink = base::Rgb::fromPacked(reversed ? 0xffffff : 0);
    const base::Rgb paper = base::Rgb::fromPacked(~ink.packed());
    settings.window.borderColour = settings.window.borderColour.value_or(ink);

    ScrollbarSettings& bar = settings.bars.scrollbar;
    if (bar.style != ScrollbarStyle::classic) {
        return;
    }
    ScrollbarColours usual{bar.foreground.value_or(ink), bar.background.value_or(paper),
                           bar.borderColour.value_or(ink)};
    // For "-bg black" alone, xterm would draw a thumb that cannot be seen.
    if (usual.thumb == usual.ground && !(bar.foreground && bar.background)) {
        (bar.foreground ? usual.ground : usual.thumb) =
            base::Rgb::fromPacked(~usual.thumb.packed());
    }
    ScrollbarColours exchanged{usual.ground, usual.thumb, usual.ground};
    if (settings.colours.reverseVideo &&
        (configuration.wasGiven("foreground") || configuration.wasGiven("background"))) {
        std::swap(usual, exchanged);
    }
    bar.fixedColours = {usual, exchanged};
}

} // namespace glass::config
