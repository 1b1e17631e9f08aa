#pragma once

#include "config/settings/font_settings.hpp"
#include "font/core/core_font.hpp"
#include "font/core_fonts.hpp"
#include "font/font_loader.hpp"
#include "font/font_notes.hpp"
#include "font/typeface.hpp"

#include <map>
#include <memory>
#include <string>

namespace glass::font {

/// Builds typefaces from individual core fonts, which a subclass opens. It must outlive what it
/// loads.
class CoreFontSource : public CoreFonts {
public:
    /// Takes a full name, a pattern or an alias. Null if there is no such font.
    virtual std::unique_ptr<CoreFont> open(const std::string& name) = 0;

    std::unique_ptr<Typeface> load(const CoreFontRequest& request,
                                   const config::FontSettings& settings, FontNotes& notes) override;
    int cellArea(const std::string& name) override { return summaryOf(name).cellArea; }
    bool servesUnicode(const CoreFontRequest& request,
                       const config::FontSettings& settings) override;
    std::string fullName(const std::string& name) override;

protected:
    struct Summary {
        /// 0 if there is no such font.
        int cellArea = 0;
        /// Whether it has room for more than 256 characters.
        bool isLarge = false;
    };

    void forgetSummaries() { summaries_.clear(); }

private:
    virtual Summary summarise(const std::string& name) = 0;
    Summary summaryOf(const std::string& name);

    std::map<std::string, Summary> summaries_;
};

} // namespace glass::font
