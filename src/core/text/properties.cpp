#include "text/properties.hpp"

#include "text/unicode_data.hpp"

#include <algorithm>

namespace glass::text {

const Properties& propertiesOf(char32_t code) {
    code = std::min<char32_t>(code, 0x10ffff);
    return unicode::kinds[kindPages[kindPageIndex[code >> 8]][code & 0xff]];
}

} // namespace glass::text
