#include "vt/parts/rendition.hpp"

#include "base/colour.hpp"

#include <fmt/format.h>

namespace glass::vt {
namespace {

/// `first` is 30 for the foreground, 40 for the background and 50 for the underline.
std::string formatSgrColour(grid::Colour colour, int first) {
    if (colour.isStandard()) {
        return {};
    }
    if (colour.kind() == grid::Colour::Kind::direct) {
        const base::Rgb rgb = colour.rgb();
        return fmt::format(";{}:2::{}:{}:{}", first + 8, rgb.red, rgb.green, rgb.blue);
    }
    const int index = colour.index();
    if (index >= 16 || first == 50) {
        return fmt::format(";{}:5:{}", first + 8, index);
    }
    return fmt::format(";{}", index < 8 ? first + index : first + 60 + index - 8);
}

} // namespace

std::string formatRendition(const grid::Style& style, grid::Colour underlineColour) {
    std::string text = "0";
    const grid::Underline underline = style.underline();
    for (const AttributeCode& code : attributeCodes) {
        if (style.has(code.attribute)) {
            text += fmt::format(";{}", code.set);
        }
        if (code.attribute == grid::Attribute::bold && underline == grid::Underline::single) {
            text += ";4";
        }
    }
    if (underline == grid::Underline::doubled) {
        text += ";21";
    } else if (underline > grid::Underline::doubled) {
        text += fmt::format(";4:{}", static_cast<int>(underline));
    }
    return text + formatSgrColour(style.foreground, 30) + formatSgrColour(style.background, 40) +
           formatSgrColour(underlineColour, 50);
}

} // namespace glass::vt
