#include "render/colour_rules.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

namespace glass::render {
namespace {

/// The bit that each AttributeColour has in veryBoldColors.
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
                         bool reverseVideo, int dimming)
    : scheme_(scheme), settings_(settings),
      foreground_(scheme.resolve(vt::DynamicColour::foreground)),
      background_(scheme.resolve(vt::DynamicColour::background)),
      anyAttributeColour_(settings.colourMode &&
                          std::ranges::count(scheme.attributeInUse, true) > 0),
      dimming_(dimming) {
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

ResolvedStyle ColourRules::resolveStyle(const grid::Style& style, bool selected) const {
    using enum grid::Attribute;
    const grid::Colour named =
        settings_.boldColours ? style.brightenedForeground() : style.foreground;
    ResolvedStyle result{resolve(named, foreground_),
                         resolve(style.background, background_),
                         font::fontStyle(style.has(bold), style.has(italic)),
                         style.underline(),
                         style.has(crossedOut),
                         style.has(overline),
                         style.has(invisible),
                         style.has(blink)};
    const bool reversed =
        anyAttributeColour_ ? applyAttributeColours(style, result) : style.has(inverse);

    if (result.blinks && settings_.showBlinkAsBold) {
        result.blinks = false;
        result.font = font::fontStyle(true, font::isItalic(result.font));
    }
    if (result.underline != grid::Underline::none) {
        if (settings_.italicForUnderline) {
            result.font = font::fontStyle(font::isBold(result.font), true);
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
    if (dimming_ > 0) [[unlikely]] {
        result.foreground = base::blend(result.foreground, background_, dimming_, 100);
        result.background = base::blend(result.background, background_, dimming_, 100);
    }
    return result;
}

/// Returns whether the cell is still to be shown in reverse.
bool ColourRules::applyAttributeColours(const grid::Style& style, ResolvedStyle& resolved) const {
    using enum vt::AttributeColour;
    // Colours the cell, and says whether the attribute also keeps its own effect.
    const auto keeps = [&](vt::AttributeColour which, bool present) {
        const auto index = static_cast<int>(which);
        const grid::Colour named = which == inverse ? style.background : style.foreground;
        if (!present || !scheme_.attributeInUse[index] ||
            (!named.isStandard() && !scheme_.attributesOverrideAnsi)) {
            return present;
        }
        (which == inverse ? resolved.background : resolved.foreground) =
            scheme_.attribute[index].value_or(foreground_);
        return (settings_.veryBoldColours & veryBoldBits[index]) != 0;
    };
    // The last one that applies gives the colour.
    const bool slanted = keeps(italic, font::isItalic(resolved.font));
    if (!keeps(underline, resolved.underline != grid::Underline::none)) {
        resolved.underline = grid::Underline::none;
    }
    resolved.font = font::fontStyle(keeps(bold, font::isBold(resolved.font)), slanted);
    resolved.blinks = keeps(blink, resolved.blinks);
    // Without a colour of its own, inverse text would be the foreground on the foreground.
    const bool inverted = style.has(grid::Attribute::inverse);
    return scheme_.attribute[static_cast<int>(inverse)] ? keeps(inverse, inverted) : inverted;
}

void ColourRules::highlight(ResolvedStyle& resolved, bool inverse) const {
    const auto distinct = [this](vt::DynamicColour which, vt::DynamicColour usual) {
        return scheme_[which] == scheme_[usual] ? std::nullopt : scheme_[which];
    };
    const auto behind = distinct(vt::DynamicColour::highlight, vt::DynamicColour::foreground);
    const auto text = distinct(vt::DynamicColour::highlightText, vt::DynamicColour::background);
    const bool useText = text && settings_.highlightColourMode.value_or(behind.has_value());
    const ResolvedStyle plain = resolved;

    std::swap(resolved.foreground, resolved.background);
    if (behind) {
        resolved.background = *behind;
        if (settings_.highlightReverse || settings_.highlightColourMode != true) {
            resolved.foreground = inverse ? plain.background : plain.foreground;
        }
    }
    if (useText) {
        resolved.foreground = *text;
    }
    if (behind && useText && inverse && settings_.highlightReverse) {
        std::swap(resolved.foreground, resolved.background);
    }
    if (resolved.foreground == resolved.background) {
        resolved.foreground =
            resolved.background == plain.background ? plain.foreground : plain.background;
    }
}

base::Rgb ColourRules::cursorOn(const ResolvedStyle& cell) const {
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

} // namespace glass::render
