#include "font/core/core_font_source.hpp"

#include "font/core/core_typeface.hpp"

#include <cstddef>

namespace glass::font {

std::unique_ptr<Typeface> CoreFontSource::load(const CoreFontRequest& request,
                                               const config::FontSettings& settings,
                                               FontNotes& notes) {
    return loadCoreTypeface(*this, request, settings, notes);
}

std::string CoreFontSource::fullName(const std::string& name) {
    const std::unique_ptr<CoreFont> font = open(name);
    return font && !font->name().empty() ? font->name() : name;
}

bool CoreFontSource::servesUnicode(const CoreFontRequest& request,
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
        return normal.isLarge || wide.isLarge || hasUnicodeEdition(*this, request.normal);
    }
    // A bold font of another size is not used.
    const Summary bold = summaryOf(request.bold);
    return bold.isLarge || bold.cellArea != normal.cellArea;
}

CoreFontSource::Summary CoreFontSource::summaryOf(const std::string& name) {
    constexpr std::size_t mostSummaries = 64;
    if (summaries_.size() > mostSummaries) {
        summaries_.clear();
    }
    const auto [entry, added] = summaries_.try_emplace(name);
    if (added && !name.empty()) {
        entry->second = summarise(name);
    }
    return entry->second;
}

} // namespace glass::font
