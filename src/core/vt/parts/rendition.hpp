#pragma once

#include "grid/rows/style.hpp"

#include <string>

namespace glass::vt {

/// An attribute with the SGR parameters that set and clear it.
struct AttributeCode {
    grid::Attribute attribute;
    int set;
    int clear;
};

/// In the order that reports list them, in which underlining comes after bold.
inline constexpr AttributeCode attributeCodes[] = {
    {grid::Attribute::bold, 1, 22},       {grid::Attribute::blink, 5, 25},
    {grid::Attribute::inverse, 7, 27},    {grid::Attribute::invisible, 8, 28},
    {grid::Attribute::faint, 2, 22},      {grid::Attribute::italic, 3, 23},
    {grid::Attribute::crossedOut, 9, 29}, {grid::Attribute::overline, 53, 55},
};

/// The SGR parameters that give this style, starting with 0.
std::string formatRendition(const grid::Style& style, grid::Colour underlineColour = {});

} // namespace glass::vt
