#pragma once

#include "vt/options.hpp"
#include "vt/permissions.hpp"

namespace glass::vt {

inline bool maySetDynamicColours(const Permissions& permissions, const Options& options) {
    return options.dynamicColours && permissions.allows(ColourOp::setColour);
}

} // namespace glass::vt
