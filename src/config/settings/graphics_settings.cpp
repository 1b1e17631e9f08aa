#include "config/settings/graphics_settings.hpp"

#include "base/geometry.hpp"
#include "base/strings.hpp"
#include "config/binding.hpp"
#include "config/values/model_number.hpp"
#include "graphics/image.hpp"

#include <algorithm>
#include <optional>
#include <string_view>

namespace glass::config {
namespace {

std::optional<base::PixelSize> parseGraphicSize(std::string_view text) {
    if (base::equalsIgnoringCase(text, "auto")) {
        return vt::GraphicsOptions::automatic;
    }
    const auto [first, second] = base::splitOnce(text, 'x');
    const int width = base::parseInteger(first).value_or(0);
    const int height = base::parseInteger(second).value_or(0);
    if (width <= 0 || height <= 0) {
        return std::nullopt;
    }
    return base::PixelSize{std::min(width, graphics::maxImageSide),
                           std::min(height, graphics::maxImageSide)};
}

std::string printGraphicSize(const base::PixelSize& size) {
    return size == vt::GraphicsOptions::automatic
               ? "auto"
               : std::to_string(size.width) + 'x' + std::to_string(size.height);
}

Binding graphicSize(base::PixelSize& size) {
    return custom<parseGraphicSize, printGraphicSize>(size, "auto, or a size such as 800x480");
}

} // namespace

Table tableOf(GraphicsSettings& settings) {
    using namespace widget;
    vt::GraphicsOptions& options = settings.options;
    // clang-format off
    return {
        {vt100, "decGraphicsID", "DecGraphicsID",
         custom<parseModelNumber, printModelNumber>(options.model, "0, or a model such as vt340"),
         "the DEC terminal whose sixel and ReGIS to have; 0 follows decTerminalID"},
        {vt100, "maxGraphicSize", "MaxGraphicSize", graphicSize(options.maxSize),
         "the pixels past which sixel and ReGIS images are clipped"},
        {vt100, "numColorRegisters", "NumColorRegisters", integer(options.registers),
         "the colours in one image, up to 1024; 0 for those of decGraphicsID, or else 1024"},
        {vt100, "privateColorRegisters", "PrivateColorRegisters", boolean(settings.privateColours),
         "start each image with colour registers of its own"},
        {vt100, "sixelScrolling", "SixelScrolling", boolean(settings.sixelScrolling),
         "put sixel images at the cursor and scroll, and not at the top left"},
        {vt100, "sixelScrollsRight", "SixelScrollsRight", boolean(settings.sixelScrollsRight),
         "leave the cursor to the right of a sixel image"},
        {vt100, "incrementalGraphics", "IncrementalGraphics", boolean(options.incremental),
         "show a sixel image row by row as it arrives"},
        {vt100, "regisDefaultFont", "RegisDefaultFont", string(settings.regisFont),
         "the scalable font of ReGIS text, in place of the built-in one"},
        {vt100, "regisReports", "RegisReports", boolean(options.regisReports),
         "answer ReGIS's report command, whose answers end in a carriage return"},
        {vt100, "regisScreenSize", "RegisScreenSize", graphicSize(options.regisSize),
         "the pixels that ReGIS draws on"},
        {vt100, "kittyGraphics", "KittyGraphics", boolean(options.kitty),
         "show images that are sent in kitty's protocol"},
    };
    // clang-format on
}

void applyGraphics(const GraphicsSettings& settings, vt::Options& options) {
    options.graphics = settings.options;
    options.modes.privateColours = settings.privateColours;
    options.modes.sixelDisplay = !settings.sixelScrolling;
    options.modes.sixelCursorRight = settings.sixelScrollsRight;
}

} // namespace glass::config
