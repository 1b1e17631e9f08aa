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

/// For faceName and its kin, where an entry without a prefix is a pattern.
FontList parseFaceList(std::string_view text);

/// For font and its kin, where an entry without a prefix is a core font.
FontList parseCoreFontList(std::string_view text);

} // namespace glass::font
