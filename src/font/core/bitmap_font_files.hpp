#pragma once

#include "font/core/core_font.hpp"
#include "font/core/core_font_source.hpp"
#include "font/core/font_path.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace glass::font {

/// Core fonts without an X server, from the files that it would read. Nothing is read until a core
/// font is asked for.
class BitmapFontFiles final : public CoreFontSource {
public:
    /// Takes notice of fonts that were installed or removed since the last use.
    void rescan();

    bool available() override { return !path().empty(); }
    std::unique_ptr<CoreFont> open(const std::string& name) override;
    std::vector<std::string> names() override { return path().names(); }

private:
    Summary summarise(const std::string& name) override;
    const FontPath& path();

    std::optional<FontPath> path_;
};

} // namespace glass::font
