#include "x11/font/server_fonts.hpp"

#include "x11/font/core_font.hpp"
#include "x11/font/core_typeface.hpp"

namespace glass::x11 {

std::unique_ptr<view::Typeface> ServerFonts::load(const view::CoreFontRequest& request,
                                                  const config::FontSettings& settings,
                                                  view::FontNotes& notes) {
    return loadCoreTypeface(display_, request, settings, notes);
}

std::string ServerFonts::fullName(const std::string& name) {
    const std::unique_ptr<CoreFont> font = CoreFont::open(display_, name);
    return font && !font->name().empty() ? font->name() : name;
}

int ServerFonts::cellArea(const std::string& name) {
    if (areas_.size() > mostAreas) {
        areas_.clear();
    }
    const auto [entry, added] = areas_.try_emplace(name);
    if (added && CoreFont::isPossibleName(name)) {
        int count = 0;
        XFontStruct* info = nullptr;
        if (char** found = XListFontsWithInfo(display_, name.c_str(), 1, &count, &info)) {
            entry->second = info->max_bounds.width * (info->ascent + info->descent);
            XFreeFontInfo(found, info, count);
        }
    }
    return entry->second;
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
