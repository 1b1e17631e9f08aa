#include "font/font_library.hpp"

#include "base/geometry.hpp"
#include "base/strings.hpp"
#include "font/core/enlarged_typeface.hpp"
#include "font/scalable/face_check.hpp"
#include "font/scalable/face_pattern.hpp"
#include "font/scalable/font_chain.hpp"
#include "font/scalable/font_listing.hpp"
#include "font/scalable/scalable_typeface.hpp"

#include <cmath>
#include <cstddef>
#include <fontconfig/fontconfig.h>
#include <string_view>
#include <vector>

namespace glass::font {
namespace {

/// A line of a typical scalable font is this many times as high as the font's size.
constexpr double usualLineSpacing = 1.17;

/// Returns the cell size that a core font's name states, as "9x15bold" and full names do. Other
/// names are treated as "fixed".
base::PixelSize cellInCoreName(const std::string& name) {
    constexpr std::size_t pixelSizeField = 7;
    constexpr int tallest = 500;
    const auto leadingNumber = [](std::string_view text) {
        return base::parseInteger(text.substr(0, text.find_first_not_of("0123456789"))).value_or(0);
    };
    const std::vector<std::string_view> fields = base::split(name, '-');
    const int height = name == "nil2" ? 2
                       : fields.size() > pixelSizeField
                           ? leadingNumber(fields[pixelSizeField])
                           : leadingNumber(base::splitOnce(name, 'x').second);
    if (height <= 0 || height > tallest) {
        return {6, 13};
    }
    const int width = leadingNumber(name);
    return {width > 0 && width <= tallest ? width : (height + 1) / 2, height};
}

} // namespace

void FontLibrary::rescan() {
    FcInitBringUptoDate();
}

std::unique_ptr<Typeface> FontLibrary::load(const FaceRequest& request,
                                            const config::FontSettings& settings) {
    notes_.follow(settings);
    return loadScalableTypeface(request, settings, rendering_, notes_);
}

std::unique_ptr<Typeface> FontLibrary::load(const CoreFontRequest& request,
                                            const config::FontSettings& settings) {
    notes_.follow(settings);
    if (hasCoreFonts()) {
        return enlarged(core_->load(request, settings, notes_),
                        static_cast<int>(std::lround(rendering_.scale)));
    }
    notes_.warn(request.normal, request.resource, "needs X's bitmap fonts; using a scalable font");
    const double pixels =
        cellInCoreName(request.normal).height * rendering_.scale / usualLineSpacing;
    return load(FaceRequest{.patterns = {"monospace"}, .points = pixels * 72 / rendering_.dpi},
                settings);
}

bool FontLibrary::hasFace(const std::string& pattern) {
    return FacePattern(pattern).isInstalled();
}

int FontLibrary::cellArea(const std::string& coreName) {
    if (hasCoreFonts()) {
        return core_->cellArea(coreName);
    }
    const auto [width, height] = cellInCoreName(coreName);
    return coreName.empty() ? 0 : width * height;
}

bool FontLibrary::servesUnicode(const CoreFontRequest& request,
                                const config::FontSettings& settings) {
    // Without core fonts, a scalable font stands in. It has every character, and should keep the
    // size that the user named.
    return !hasCoreFonts() || core_->servesUnicode(request, settings);
}

std::string FontLibrary::fullName(const std::string& coreName) {
    return hasCoreFonts() ? core_->fullName(coreName) : coreName;
}

InstalledFonts FontLibrary::installedFonts() {
    return {listScalableFonts(), hasCoreFonts() ? core_->names() : std::vector<std::string>{}};
}

std::vector<std::string> faultsInFaceName(const std::string& pattern) {
    std::vector<std::string> faults = checkFaceName(pattern).faults;
    if (const std::string fault = faultInColourFont(pattern); !fault.empty()) {
        faults.push_back("the font \"" + pattern + "\" " + fault);
    }
    return faults;
}

std::vector<std::string> faultsInFontFeatures(std::string_view tags) {
    return checkFontFeatures(tags).faults;
}

} // namespace glass::font
