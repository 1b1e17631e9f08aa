#include "x11/font/font_library.hpp"

#include "x11/font/core_font.hpp"
#include "x11/font/core_typeface.hpp"
#include "x11/font/face_pattern.hpp"
#include "x11/font/scalable_typeface.hpp"

namespace glass::x11 {

std::unique_ptr<view::Typeface> FontLibrary::load(const view::FaceRequest& request,
                                                  const config::FontSettings& settings) {
    notes_.follow(settings);
    return loadScalableTypeface(request, settings, rendering_, notes_);
}

std::unique_ptr<view::Typeface> FontLibrary::load(const view::CoreFontRequest& request,
                                                  const config::FontSettings& settings) {
    notes_.follow(settings);
    return loadCoreTypeface(display_, request, settings, notes_);
}

bool FontLibrary::hasFace(const std::string& pattern) {
    return FacePattern(pattern).isInstalled();
}

std::string FontLibrary::fullName(const std::string& coreName) {
    const std::unique_ptr<CoreFont> font = CoreFont::open(display_, coreName);
    return font && !font->name().empty() ? font->name() : coreName;
}

int FontLibrary::cellArea(const std::string& coreName) {
    if (areas_.size() > mostAreas) {
        areas_.clear();
    }
    const auto [entry, added] = areas_.try_emplace(coreName);
    if (added && !coreName.empty()) {
        int count = 0;
        XFontStruct* info = nullptr;
        if (char** names = XListFontsWithInfo(display_, coreName.c_str(), 1, &count, &info)) {
            entry->second = info->max_bounds.width * (info->ascent + info->descent);
            XFreeFontInfo(names, info, count);
        }
    }
    return entry->second;
}

} // namespace glass::x11
