#include "vt/parts/charsets.hpp"

#include <utility>

namespace glass::vt {

Charsets::Charsets(bool preferLatin1, bool utf8)
    : preferred(preferLatin1 ? text::findCharacterSet("A", true)
                             : text::findCharacterSet("%5", false)) {
    const text::CharacterSet* ascii = text::findCharacterSet("B", false);
    // UTF-8 needs no upper half, so G2 and G3 hold ASCII there. A stray shift then does not garble
    // the text.
    const text::CharacterSet* upper = utf8 ? ascii : preferred;
    designated = {ascii, ascii, upper, upper};
}

char32_t Charsets::map(char32_t code, bool utf8) {
    const int shifted = std::exchange(singleShift, 0);
    const bool upper = code >= 0x80;
    if (upper && (utf8 || code < 0xa0 || code > 0xff)) {
        return code;
    }
    const text::CharacterSet& set = setIn(shifted != 0 ? shifted : upper ? right : left);
    // With ASCII in GR, the upper half is taken as Latin-1 and not as ASCII again.
    if (set.isAscii() || (code == ' ' && !set.has96())) {
        return code;
    }
    return set.map(code & 0x7f);
}

} // namespace glass::vt
