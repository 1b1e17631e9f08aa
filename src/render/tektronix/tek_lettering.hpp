#pragma once

#include "base/geometry.hpp"
#include "config/settings/font_settings.hpp"
#include "config/settings/tek_settings.hpp"
#include "font/bitmap.hpp"
#include "font/font_loader.hpp"
#include "font/typeface.hpp"
#include "tek/page.hpp"

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <string>

namespace glass::render {

/// The shapes of the Tektronix window's characters.
class Lettering {
public:
    virtual ~Lettering() = default;
    /// Draws a letter for a page with `scale` pixels to the unit. Its bounds count from the left
    /// end of the baseline.
    virtual const font::Bitmap& letter(char character, tek::TextSize size, double scale) = 0;
};

/// Core fonts as they are, and scalable ones fitted to the 4014's cells; each is loaded on use.
class TekFonts final : public Lettering {
public:
    TekFonts(font::FontLoader& loader, const config::TekSettings& settings,
             config::FontSettings textFonts);
    /// Replaces the fonts in use.
    void choose(const config::TekSettings& settings, config::FontSettings textFonts);

    const font::Bitmap& letter(char character, tek::TextSize size, double scale) override;

private:
    struct Slot {
        /// A core font's name, for as long as it has not failed to load.
        std::string coreName;
        font::FaceRequest face;
        /// The face's cell before it is zoomed.
        std::optional<base::PixelSize> fullCell;
        double scale = 0;
        std::unique_ptr<font::Typeface> typeface;
        std::map<char, font::Bitmap> letters;
    };

    void load(Slot& slot, tek::TextSize size);

    font::FontLoader& loader_;
    config::FontSettings textFonts_;
    std::array<Slot, 4> slots_;
};

} // namespace glass::render
