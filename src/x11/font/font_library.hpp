#pragma once

#include "view/fonts/font_loader.hpp"
#include "x11/font/font_listing.hpp"
#include "x11/font/font_notes.hpp"
#include "x11/font/font_rendering.hpp"

#include <X11/Xlib.h>
#include <map>

namespace glass::x11 {

/// Loads scalable and core fonts. It must outlive them, and the display must outlive it.
class FontLibrary final : public view::FontLoader {
public:
    FontLibrary(Display* display, FontRendering rendering, io::Faults& faults)
        : display_(display), rendering_(std::move(rendering)), notes_(faults) {}

    /// Holds for the fonts that are loaded from now on.
    void setRendering(FontRendering rendering) { rendering_ = std::move(rendering); }

    std::unique_ptr<view::Typeface> load(const view::FaceRequest& request,
                                         const config::FontSettings& settings) override;
    std::unique_ptr<view::Typeface> load(const view::CoreFontRequest& request,
                                         const config::FontSettings& settings) override;
    bool hasFace(const std::string& pattern) override;
    int cellArea(const std::string& coreName) override;
    std::string fullName(const std::string& coreName) override;
    view::InstalledFonts installedFonts() override { return listFonts(display_); }

private:
    /// Past this many, the remembered areas are forgotten.
    static constexpr std::size_t mostAreas = 64;

    Display* display_;
    FontRendering rendering_;
    FontNotes notes_;
    std::map<std::string, int> areas_;
};

} // namespace glass::x11
