#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glass::font {

/// The largest size, in pixels, at which a scalable font is drawn.
inline constexpr double largestFacePixels = 600;

/// A font name after checking. The font libraries trust their input, and some words make them hang,
/// crash or fill the memory.
struct CheckedName {
    /// What may be given to the libraries, in fontconfig's syntax.
    std::string safe;
    /// For each word that was left out, a sentence that names it.
    std::vector<std::string> faults;
};

/// One fontconfig pattern, such as "Hack-11:bold".
CheckedName checkFaceName(std::string_view pattern);

/// Checks the value of fontFeatures. The safe result can be appended to a pattern, as in
/// ":fontfeatures=zero".
CheckedName checkFontFeatures(std::string_view tags);

/// Whether HarfBuzz can read this as a feature. fcft 3.1 loops for ever on one that it cannot.
bool isFontFeature(std::string_view word);

} // namespace glass::font
