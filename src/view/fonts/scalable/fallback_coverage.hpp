#pragma once

#include <fontconfig/fontconfig.h>
#include <memory>
#include <span>
#include <string>

namespace glass::view {

/// The characters that some fonts have, together with a limited number of fontconfig's fallbacks.
class FallbackCoverage {
public:
    /// The fallbacks are those of the first pattern.
    FallbackCoverage(std::span<const std::string> patterns, int fallbacks);

    [[nodiscard]] bool has(char32_t code) const {
        return FcCharSetHasChar(characters_.get(), code) != FcFalse;
    }

private:
    void addBestFonts(const std::string& pattern, int count);

    std::unique_ptr<FcCharSet, decltype(&FcCharSetDestroy)> characters_{FcCharSetCreate(),
                                                                        FcCharSetDestroy};
};

} // namespace glass::view
