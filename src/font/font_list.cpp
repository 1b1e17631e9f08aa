#include "font/font_list.hpp"

#include "base/strings.hpp"

namespace glass::font {
namespace {

FontList parseFontList(std::string_view text, bool scalableByDefault) {
    FontList list;
    for (std::string_view entry : base::split(text, ',')) {
        entry = base::trim(entry);
        const auto [prefix, rest] = base::splitOnce(entry, ':');
        const bool marked = prefix == "x" || prefix == "x11" || prefix == "xft";
        const std::string_view name = marked ? base::trim(rest) : entry;
        if (marked ? prefix != "xft" : !scalableByDefault) {
            list.core = list.core.empty() ? std::string(name) : list.core;
        } else if (!name.empty()) {
            list.patterns.emplace_back(name);
        }
    }
    return list;
}

} // namespace

FontList parseFaceList(std::string_view text) {
    return parseFontList(text, true);
}

FontList parseCoreFontList(std::string_view text) {
    return parseFontList(text, false);
}

} // namespace glass::font
