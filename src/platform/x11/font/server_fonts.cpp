#include "x11/font/server_fonts.hpp"

#include "x11/font/core_font.hpp"

namespace glass::x11 {

std::unique_ptr<font::CoreFont> ServerFonts::open(const std::string& name) {
    return CoreFont::open(display_, name);
}

ServerFonts::Summary ServerFonts::summarise(const std::string& name) {
    Summary summary;
    int count = 0;
    XFontStruct* info = nullptr;
    if (char** found = CoreFont::isPossibleName(name)
                           ? XListFontsWithInfo(display_, name.c_str(), 1, &count, &info)
                           : nullptr) {
        summary = {info->max_bounds.width * (info->ascent + info->descent),
                   info->max_byte1 > info->min_byte1};
        XFreeFontInfo(found, info, count);
    }
    return summary;
}

std::vector<std::string> ServerFonts::names() {
    constexpr int mostNames = 32767;
    std::vector<std::string> all;
    int count = 0;
    if (char** found = XListFonts(display_, "-*-*-*-*-*-*-*-*-*-*-*-*-*-*", mostNames, &count)) {
        all.assign(found, found + count);
        XFreeFontNames(found);
    }
    return all;
}

} // namespace glass::x11
