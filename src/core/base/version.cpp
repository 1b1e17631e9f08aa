#include "base/version.hpp"

namespace glass::base {

std::string_view version() {
    return GLASSTERM_VERSION;
}

} // namespace glass::base
