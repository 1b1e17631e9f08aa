#pragma once

#include "font/core/core_font.hpp"
#include "font/core/core_font_source.hpp"

#include <X11/Xlib.h>
#include <memory>
#include <string>
#include <vector>

namespace glass::x11 {

/// The X server's own fonts. The display must outlive this and the fonts that it loads.
class ServerFonts final : public font::CoreFontSource {
public:
    explicit ServerFonts(Display* display) : display_(display) {}

    std::unique_ptr<font::CoreFont> open(const std::string& name) override;
    std::vector<std::string> names() override;

private:
    Summary summarise(const std::string& name) override;

    Display* display_;
};

} // namespace glass::x11
