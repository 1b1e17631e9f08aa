#pragma once

#include "base/colour.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::base {

/// The X server's colour database, without a server. Case and blanks in a name do not matter. It
/// also reads the numeric spellings, but not those of `isCalibratedColour`.
class StandardColourNames final : public ColourNames {
public:
    std::optional<Rgb> lookUpColour(std::string_view spelling) override;

    /// Every name, in lower case and without blanks.
    static std::vector<std::string> names();
};

/// Whether a spelling is like "rgbi:1/0.5/0", "CIELab:50/0/0" or "TekHVC:0/50/20". Such a colour
/// depends on a screen's calibration, so only the window system can convert it.
bool isCalibratedColour(std::string_view spelling);

} // namespace glass::base
