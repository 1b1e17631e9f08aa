#include "config/settings/colour_settings.hpp"

#include "base/colour.hpp"
#include "config/binding.hpp"
#include "config/profiles/themes.hpp"

#include <array>
#include <cstddef>
#include <fmt/format.h>
#include <optional>
#include <utility>

namespace glass::config {
namespace {

/// "color0" to "color255", or their classes, in storage that outlives every table.
constexpr auto paletteNames(char initial) {
    std::array<std::array<char, sizeof "color255">, 256> names{};
    for (int index = 0; index < 256; ++index) {
        names[index] = {initial, 'o', 'l', 'o', 'r'};
        int last = index < 10 ? 5 : index < 100 ? 6 : 7;
        for (int rest = index; last >= 5; rest /= 10) {
            names[index][last--] = static_cast<char>('0' + rest % 10);
        }
    }
    return names;
}

void addPalette(Table& table, vt::ColourScheme& scheme) {
    static constexpr auto names = paletteNames('c');
    static constexpr auto classes = paletteNames('C');
    for (std::size_t index = 0; index < names.size(); ++index) {
        table.push_back({widget::vt100, names[index].data(), classes[index].data(),
                         colour(scheme.indexed[index]), "the palette's colour of that number"});
    }
}

} // namespace

Table tableOf(ColourSettings& settings) {
    using namespace widget;
    using enum vt::DynamicColour;
    using enum vt::AttributeColour;
    vt::ColourScheme& scheme = settings.scheme;
    const auto colourFor = [&scheme](vt::AttributeColour which) {
        return colour(scheme.attribute[static_cast<int>(which)]);
    };
    const auto modeFor = [&scheme](vt::AttributeColour which) {
        return boolean(scheme.attributeInUse[static_cast<int>(which)]);
    };
    // clang-format off
    Table table{
        {vt100, "theme", "Theme", keyword(settings.theme, themeWords()),
         "the set of colours that lies under those that are given singly", "-theme <name>"},
        {vt100, "foreground", "Foreground", colour(*scheme[foreground]),
         "the colour of text", "-fg <colour>, -foreground <colour>"},
        {vt100, "background", "Background", colour(*scheme[background]),
         "the colour behind text", "-bg <colour>, -background <colour>"},
        {vt100, "reverseVideo", "ReverseVideo", boolean(settings.reverseVideo),
         "exchange the foreground and the background", "-/+rv, -/+r, -reverse=true"},
        {vt100, "cursorColor", "CursorColor", colour(scheme[cursor]),
         "the colour of the text cursor", "-cr <colour>"},
        {vt100, "cursorTextColor", "CursorForeground", colour(scheme.cursorText),
         "the colour of the character under the cursor"},
        {vt100, "halfColor", "HalfColor", colour(scheme.faint), "the colour of faint text"},
        {vt100, "pointerColor", "PointerColor", colour(scheme[pointer]),
         "the colour of the mouse pointer", "-ms <colour>"},
        {vt100, "pointerColorBackground", "PointerColorBackground", colour(scheme[pointerBackground]),
         "the colour of the mouse pointer's outline"},
        {vt100, "highlightColor", "HighlightColor", colour(scheme[highlight]),
         "the colour behind selected text", "-selbg <colour>, -hc <colour>"},
        {vt100, "highlightTextColor", "HighlightTextColor", colour(scheme[highlightText]),
         "the colour of selected text", "-selfg <colour>"},
        {vt100, "colorAttrMode", "ColorAttrMode", boolean(scheme.attributesOverrideAnsi),
         "let colorBD and its kin win over colours that programs choose"},
        {vt100, "colorBD", "ColorBD", colourFor(bold), "the colour that stands for bold"},
        {vt100, "colorBDMode", "ColorAttrMode", modeFor(bold), "show bold as colorBD", "+/-bdc"},
        {vt100, "colorBL", "ColorBL", colourFor(blink), "the colour that stands for blinking"},
        {vt100, "colorBLMode", "ColorAttrMode", modeFor(blink), "show blinking as colorBL"},
        {vt100, "colorIT", "ColorIT", colourFor(italic), "the colour that stands for italics"},
        {vt100, "colorITMode", "ColorAttrMode", modeFor(italic), "show italics as colorIT", "+/-itc"},
        {vt100, "colorRV", "ColorRV", colourFor(inverse), "the colour that stands for inverse text"},
        {vt100, "colorRVMode", "ColorAttrMode", modeFor(inverse), "show inverse text as colorRV", "+/-rvc"},
        {vt100, "colorUL", "ColorUL", colourFor(underline), "the colour that stands for underlining"},
        {vt100, "colorULMode", "ColorAttrMode", modeFor(underline), "show underlining as colorUL", "+/-ulc"},
        {tek4014, "foreground", "Foreground", colour(scheme[tekForeground]), "the colour of lines and text"},
        {tek4014, "background", "Background", colour(scheme[tekBackground]), "the colour of the page"},
    };
    // clang-format on
    addPalette(table, scheme);
    return table;
}

std::string colourReport(ColourSettings settings) {
    std::string report;
    for (const Setting& setting : tableOf(settings)) {
        if (const std::optional<base::Rgb> rgb =
                base::parseNumericColour(setting.binding.print())) {
            report += fmt::format("{:<23} {} {:3} {:3} {:3}\n", setting.qualifiedName(),
                                  base::formatColour(*rgb), rgb->red, rgb->green, rgb->blue);
        }
    }
    return report;
}

void settleColours(ColourSettings& settings, bool foregroundGiven, bool backgroundGiven) {
    base::Rgb& text = *settings.scheme[vt::DynamicColour::foreground];
    base::Rgb& page = *settings.scheme[vt::DynamicColour::background];
    if (foregroundGiven != backgroundGiven) {
        // The Toolkit has reversed its default for the other colour before xterm exchanges the two.
        base::Rgb& other = foregroundGiven ? page : text;
        const auto invert = [&other] { other = base::Rgb::fromPacked(~other.packed()); };
        if (settings.reverseVideo) {
            invert();
        }
        // For "-bg black" alone, xterm would draw black on black.
        if (text == page) {
            invert();
        }
    }
    if (settings.reverseVideo) {
        std::swap(text, page);
        std::swap(settings.scheme[vt::DynamicColour::tekForeground],
                  settings.scheme[vt::DynamicColour::tekBackground]);
    }
    // xterm does this too, and colour schemes that are used reversed rely on it.
    if (settings.reverseVideo && (foregroundGiven || backgroundGiven)) {
        std::swap(settings.scheme.indexed[0], settings.scheme.indexed[7]);
        std::swap(settings.scheme.indexed[8], settings.scheme.indexed[15]);
    }
}

} // namespace glass::config
