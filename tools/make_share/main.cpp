// Writes the installed files that come from the program: it fills in the fields of each template,
// such as @version@, and draws the icon that the window has.

#include "base/strings.hpp"
#include "base/version.hpp"
#include "config/profiles/profile.hpp"
#include "fields.hpp"
#include "platform/window_icon.hpp"

#include <bit>
#include <cstddef>
#include <cstdio>
#include <fmt/format.h>
#include <fstream>
#include <iterator>
#include <optional>
#include <ostream>
#include <png.h>
#include <string>
#include <string_view>
#include <utility>

namespace glass::share {
namespace {

std::string filledIn(std::string text) {
    const std::pair<std::string_view, std::string> fields[] = {
        {"@version@", std::string(base::version())},
        {"@xtermPatch@", std::to_string(base::xtermPatch)},
        {"@manualOptions@", manualOptions()},
        {"@manualResources@", manualResources()},
        {"@manualActions@", manualActions()},
        {"@options@", completionOptions(config::profiles().front())},
        {"@xwshOptions@", completionOptions(*config::findProfile("xwsh"))},
        {"@resources@", completionResources()},
        {"@capabilities@", terminfoCapabilities()},
    };
    for (const auto& [field, lines] : fields) {
        const std::string_view value(lines.data(), lines.size() - (lines.ends_with('\n') ? 1 : 0));
        for (std::size_t at = 0; (at = text.find(field, at)) != std::string::npos;
             at += value.size()) {
            text.replace(at, field.size(), value);
        }
    }
    return text;
}

bool writeFromTemplate(const char* source, const char* path) {
    std::ifstream file(source);
    return file && std::ofstream(path)
                       << filledIn({std::istreambuf_iterator<char>(file), {}}) << std::flush;
}

bool writeIcon(int side, const char* path) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = image.height = side;
    image.format = std::endian::native == std::endian::little ? PNG_FORMAT_BGRA : PNG_FORMAT_ARGB;
    return png_image_write_to_file(&image, path, 0, platform::drawIcon(side).data(), 0, nullptr) !=
           0;
}

} // namespace
} // namespace glass::share

int main(int count, char** arguments) {
    if (count != 3) {
        fmt::print(stderr, "Usage: make_share TEMPLATE|ICON-SIDE OUTPUT\n");
        return 2;
    }
    const std::optional<int> side = glass::base::parseInteger(arguments[1]);
    if (side ? glass::share::writeIcon(*side, arguments[2])
             : glass::share::writeFromTemplate(arguments[1], arguments[2])) {
        return 0;
    }
    fmt::print(stderr, "{} could not be made from {}\n", arguments[2], arguments[1]);
    return 1;
}
