#include "view/colour_rules.hpp"

#include <algorithm>

namespace glass::view {
namespace {

/// What each AttributeColour counts in veryBoldColors.
constexpr std::array<int, vt::attributeColourCount> veryBoldBits{4, 2, 8, 1, 512};

base::Rgb fade(base::Rgb colour, base::Rgb background, bool relative) {
    if (!relative) {
        return base::dimmed(colour);
    }
    const auto channel = [](int own, int behind) {
        return static_cast<std::uint8_t>((own + behind) / 2);
    };
    return {channel(colour.red, background.red), channel(colour.green, background.green),
            channel(colour.blue, background.blue)};
}

} // namespace

ColourRules::ColourRules(const vt::ColourScheme& scheme, const config::AppearanceSettings& settings,
                         bool reverseVideo)
    : scheme_(scheme), settings_(settings),
      foreground_(scheme.resolve(vt::DynamicColour::foreground)),
      background_(scheme.resolve(vt::DynamicColour::background)),
      anyAttributeColour_(settings.colourMode &&
                          std::ranges::count(scheme.attributeInUse, true) > 0) {
    if (reverseVideo) {
        std::swap(foreground_, background_);
    }
}

base::Rgb ColourRules::resolve(grid::Colour colour, base::Rgb standard) const {
    if (colour.isStandard() || !settings_.colourMode) {
        return standard;
    }
    return colour.kind() == grid::Colour::Kind::direct ? colour.rgb()
                                                       : scheme_.indexed[colour.index()];
}

Look ColourRules::look(const grid::Style& style, bool selected) const {
    using enum grid::Attribute;
    const grid::Colour named =
        settings_.boldColours ? style.brightenedForeground() : style.foreground;
    Look result{resolve(named, foreground_),
                resolve(style.background, background_),
                fontStyle(style.has(bold), style.has(italic)),
                style.underline(),
                style.has(crossedOut),
                style.has(overline),
                style.has(invisible),
                style.has(blink)};
    const bool reversed =
        anyAttributeColour_ ? applyAttributeColours(style, result) : style.has(inverse);

    if (result.blinks && settings_.showBlinkAsBold) {
        result.blinks = false;
        result.font = fontStyle(true, isItalic(result.font));
    }
    if (result.underline != grid::Underline::none) {
        if (settings_.italicForUnderline) {
            result.font = fontStyle(isBold(result.font), true);
        }
        if (settings_.italicForUnderline || !settings_.underline) {
            result.underline = grid::Underline::none;
        }
    }
    if (style.has(faint)) {
        result.foreground =
            scheme_.faint && named.isStandard()
                ? *scheme_.faint
                : fade(result.foreground, result.background, settings_.faintIsRelative);
    }
    if (reversed) {
        std::swap(result.foreground, result.background);
    }
    if (selected) {
        highlight(result, reversed);
    }
    return result;
}

/// Returns whether the cell is still to be shown in reverse.
bool ColourRules::applyAttributeColours(const grid::Style& style, Look& look) const {
    using enum vt::AttributeColour;
    // Colours the cell, and says whether the attribute also keeps its own effect.
    const auto keeps = [&](vt::AttributeColour which, bool present) {
        const auto index = static_cast<int>(which);
        const grid::Colour named = which == inverse ? style.background : style.foreground;
        if (!present || !scheme_.attributeInUse[index] ||
            (!named.isStandard() && !scheme_.attributesOverrideAnsi)) {
            return present;
        }
        (which == inverse ? look.background : look.foreground) =
            scheme_.attribute[index].value_or(foreground_);
        return (settings_.veryBoldColours & veryBoldBits[index]) != 0;
    };
    // The last one that applies gives the colour.
    const bool slanted = keeps(italic, isItalic(look.font));
    if (!keeps(underline, look.underline != grid::Underline::none)) {
        look.underline = grid::Underline::none;
    }
    look.font = fontStyle(keeps(bold, isBold(look.font)), slanted);
    look.blinks = keeps(blink, look.blinks);
    // Without a colour of its own, inverse text would be the foreground on the foreground.
    const bool inverted = style.has(grid::Attribute::inverse);
    return scheme_.attribute[static_cast<int>(inverse)] ? keeps(inverse, inverted) : inverted;
}

void ColourRules::highlight(Look& look, bool inverse) const {
    const auto distinct = [this](vt::DynamicColour which, vt::DynamicColour usual) {
        return scheme_[which] == scheme_[usual] ? std::nullopt : scheme_[which];
    };
    const auto behind = distinct(vt::DynamicColour::highlight, vt::DynamicColour::foreground);
    const auto text = distinct(vt::DynamicColour::highlightText, vt::DynamicColour::background);
    const bool useText = text && settings_.highlightColourMode.value_or(behind.has_value());
    const Look plain = look;

    std::swap(look.foreground, look.background);
    if (behind) {
        look.background = *behind;
        if (settings_.highlightReverse || settings_.highlightColourMode != true) {
            look.foreground = inverse ? plain.background : plain.foreground;
        }
    }
    if (useText) {
        look.foreground = *text;
    }
    if (behind && useText && inverse && settings_.highlightReverse) {
        std::swap(look.foreground, look.background);
    }
    if (look.foreground == look.background) {
        look.foreground = look.background == plain.background ? plain.foreground : plain.background;
    }
}

base::Rgb ColourRules::cursorOn(const Look& cell) const {
    const auto& chosen = scheme_[vt::DynamicColour::cursor];
    const bool ownColour = chosen && chosen != scheme_[vt::DynamicColour::foreground];
    for (const base::Rgb colour :
         {ownColour ? *chosen : cell.foreground, cell.foreground, foreground_, background_}) {
        if (colour != cell.background) {
            return colour;
        }
    }
    return base::Rgb::fromPacked(~cell.background.packed());
}

} // namespace glass::view
