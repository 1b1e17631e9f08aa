#pragma once

#include "view/fonts/core_fonts.hpp"

#include <X11/Xlib.h>
#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace glass::x11 {

/// The X server's own fonts. The display must outlive this and the fonts that it loads.
class ServerFonts final : public view::CoreFonts {
public:
    explicit ServerFonts(Display* display) : display_(display) {}

    std::unique_ptr<view::Typeface> load(const view::CoreFontRequest& request,
                                         const config::FontSettings& settings,
                                         view::FontNotes& notes) override;
    int cellArea(const std::string& name) override;
    bool servesUnicode(const view::CoreFontRequest& request,
                       const config::FontSettings& settings) override;
    std::string fullName(const std::string& name) override;
    std::vector<std::string> names() override;

private:
    struct Summary {
        /// 0 if there is no such font.
        int cellArea = 0;
        /// Whether it has room for more than 256 characters.
        bool isLarge = false;
    };

    /// Past this many, the remembered summaries are forgotten.
    static constexpr std::size_t mostSummaries = 64;

    Summary summaryOf(const std::string& name);

    Display* display_;
    std::map<std::string, Summary> summaries_;
};

} // namespace glass::x11
