#pragma once

#include <algorithm>

namespace glass::vt {

/// Which DEC terminal this is, and which level of it the program has chosen.
struct Conformance {
    explicit Conformance(int terminalId) : model(terminalId), level(highestLevel()) {}

    /// 0 for a VT52, then 1 to 5 for the VT100 to VT500 series.
    [[nodiscard]] int highestLevel() const { return std::clamp(model / 100, 0, 5); }

    int model;
    int level;
};

} // namespace glass::vt
