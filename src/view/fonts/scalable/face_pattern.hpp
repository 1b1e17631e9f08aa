#pragma once

#include "view/fonts/font_loader.hpp"
#include "view/fonts/scalable/font_rendering.hpp"

#include <fontconfig/fontconfig.h>

namespace glass::view {

/// A fontconfig pattern that can be completed and spelt out again.
class FacePattern {
public:
    using Owned = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;

    /// What fontconfig is to be asked for the fonts of a spelt pattern; null if it is none.
    static Owned query(const std::string& text);

    /// A text that is no pattern gives one that is not installed.
    explicit FacePattern(const std::string& text);

    /// Whether its family, or one that the configuration has as its equal, is there.
    [[nodiscard]] bool isInstalled() const;
    void setFamily(const char* family);

    /// In pixels, if it has a size of its own.
    [[nodiscard]] std::optional<double> size(double dpi) const;

    /// The pattern at that size and style, with the user's preferences where it has none.
    [[nodiscard]] std::string spell(double pixels, FontStyle style,
                                    const FontRendering& rendering) const;

private:
    static Owned own(FcPattern* pattern) { return {pattern, FcPatternDestroy}; }

    Owned pattern_;
    bool wellFormed_;
};

} // namespace glass::view
