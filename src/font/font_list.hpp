#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glass::font {

/// The entries of a font resource, which has commas between them.
struct FontList {
    /// Those that start with "xft:".
    std::vector<std::string> patterns;
    /// The first that starts with "x:" or "x11:".
    std::string core;
};

/// Parses faceName and similar resources, in which an entry without a prefix is a fontconfig
/// pattern.
FontList parseFaceList(std::string_view text);

/// Parses `font` and similar resources, in which an entry without a prefix is a core font.
FontList parseCoreFontList(std::string_view text);

} // namespace glass::font
