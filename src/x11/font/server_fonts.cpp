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
    return summaryOf(name).cellArea;
}

bool ServerFonts::servesUnicode(const view::CoreFontRequest& request,
                                const config::FontSettings& settings) {
    const Summary normal = summaryOf(request.normal);
    if (normal.cellArea == 0 || (!normal.isLarge && !settings.utf8Latin1)) {
        return false;
    }
    const Summary wide = summaryOf(request.wide);
    if (wide.cellArea > 0 && !wide.isLarge) {
        return false;
    }
    if (settings.utf8Latin1) {
        return normal.isLarge || wide.isLarge || hasUnicodeEdition(display_, request.normal);
    }
    // A bold font of another size is not used.
    const Summary bold = summaryOf(request.bold);
    return bold.isLarge || bold.cellArea != normal.cellArea;
}

ServerFonts::Summary ServerFonts::summaryOf(const std::string& name) {
    if (summaries_.size() > mostSummaries) {
        summaries_.clear();
    }
    const auto [entry, added] = summaries_.try_emplace(name);
    if (added && CoreFont::isPossibleName(name)) {
        int count = 0;
        XFontStruct* info = nullptr;
        if (char** found = XListFontsWithInfo(display_, name.c_str(), 1, &count, &info)) {
            entry->second = {info->max_bounds.width * (info->ascent + info->descent),
                             info->max_byte1 > info->min_byte1};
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
