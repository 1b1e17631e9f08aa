#include "platform/devices.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>

namespace glass::platform {

bool isPointerShapeName(std::string_view name) {
    constexpr std::size_t longest = 64;
    return name.size() <= longest && std::ranges::all_of(name, [](unsigned char c) {
               return std::isalnum(c) != 0 || c == '_' || c == '-';
           });
}

} // namespace glass::platform
