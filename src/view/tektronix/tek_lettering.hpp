#pragma once

#include "config/settings/tek_settings.hpp"
#include "tek/page.hpp"
#include "view/fonts/font_loader.hpp"

#include <map>

namespace glass::view {

/// The shapes of the Tektronix window's characters.
class Lettering {
public:
    virtual ~Lettering() = default;
    /// For a page of `scale` pixels to the unit. Its bounds count from the baseline's left end.
    virtual const Bitmap& letter(char character, tek::TextSize size, double scale) = 0;
};

/// Core fonts as they are, and scalable ones fitted to the 4014's cells; each is loaded on use.
class TekFonts final : public Lettering {
public:
    TekFonts(FontLoader& loader, const config::TekSettings& settings,
             config::FontSettings textFonts);
    /// Drops the fonts in use for others.
    void choose(const config::TekSettings& settings, config::FontSettings textFonts);

    const Bitmap& letter(char character, tek::TextSize size, double scale) override;

private:
    struct Slot {
        /// A core font's name, for as long as it has not failed to load.
        std::string coreName;
        FaceRequest face;
        /// The face's cell before it is zoomed.
        std::optional<base::PixelSize> fullCell;
        double scale = 0;
        std::unique_ptr<Typeface> typeface;
        std::map<char, Bitmap> letters;
    };

    void load(Slot& slot, tek::TextSize size);

    FontLoader& loader_;
    config::FontSettings textFonts_;
    std::array<Slot, 4> slots_;
};

} // namespace glass::view
