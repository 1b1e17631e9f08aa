#include "base/host.hpp"

#include <array>
#include <unistd.h>

namespace glass::base {

std::string hostName() {
    std::array<char, 256> name{};
    ::gethostname(name.data(), name.size() - 1);
    return name.data();
}

} // namespace glass::base
