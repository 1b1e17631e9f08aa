#include "wayland/devices/cursor_theme.hpp"

#include "base/descriptor.hpp"
#include "base/strings.hpp"
#include "config/sources/small_file.hpp"
#include "wayland/devices/cursor_shapes.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdlib>
#include <utility>

namespace glass::wayland {
namespace {

constexpr std::uint32_t cursorImageChunk = 0xfffd0002;
constexpr std::uint32_t longestCursorSide = 1024;
constexpr std::size_t mostCursorThemes = 16;

/// A little-endian word of the file, counted from `start`; 0 past its end.
std::uint32_t wordOfCursorFile(std::string_view bytes, std::size_t start, std::size_t index) {
    std::uint32_t word = 0;
    const std::size_t first = start + 4 * index;
    for (std::size_t byte = 0; byte < 4 && first + byte < bytes.size(); ++byte) {
        word |= std::uint32_t{static_cast<unsigned char>(bytes[first + byte])} << (8 * byte);
    }
    return word;
}

std::string contentsOfThemeFile(const std::string& path) {
    std::string bytes;
    const base::Descriptor file = config::openWithoutWaiting(path);
    return file && config::readAll(file, bytes) == 0 ? bytes : std::string();
}

std::vector<std::string> cursorFolders() {
    const auto variable = [](const char* name, const std::string& otherwise) {
        const char* value = std::getenv(name);
        return value != nullptr && *value != '\0' ? value : otherwise;
    };
    std::string usual = variable("XDG_DATA_HOME", "~/.local/share") + "/icons:~/.icons";
    const std::string shared = variable("XDG_DATA_DIRS", "/usr/local/share:/usr/share");
    for (const std::string_view folder : base::split(shared, ':')) {
        usual.append(":").append(folder).append("/icons");
    }
    const std::string path = variable("XCURSOR_PATH", usual + ":/usr/share/pixmaps");
    std::vector<std::string> folders;
    for (const std::string_view folder : base::split(path, ':')) {
        folders.push_back(folder.starts_with('~')
                              ? variable("HOME", "") + std::string(folder.substr(1))
                              : std::string(folder));
    }
    return folders;
}

void addThemeAndParents(const std::string& theme, const std::vector<std::string>& folders,
                        std::vector<std::string>& themes) {
    if (theme.empty() || themes.size() >= mostCursorThemes ||
        std::ranges::count(themes, theme) > 0) {
        return;
    }
    themes.push_back(theme);
    for (const std::string& folder : folders) {
        std::string index = contentsOfThemeFile(folder + "/" + theme + "/index.theme");
        std::ranges::replace(index, ';', ',');
        for (const std::string_view line : base::split(index, '\n')) {
            if (const auto [key, list] = base::splitOnce(line, '=');
                base::trim(key) == "Inherits") {
                for (const std::string_view parent : base::split(list, ',')) {
                    addThemeAndParents(std::string(base::trim(parent)), folders, themes);
                }
                return;
            }
        }
    }
}

} // namespace

std::optional<CursorImage> parseCursorFile(std::string_view bytes, int size) {
    if (!bytes.starts_with("Xcur")) {
        return std::nullopt;
    }
    // The table of contents has three words for each chunk: its type, its size and its place.
    const std::size_t table = wordOfCursorFile(bytes, 0, 1);
    const std::size_t entries =
        std::min<std::size_t>(wordOfCursorFile(bytes, 0, 3), bytes.size() / 12);
    std::size_t chunk = 0;
    long nominal = 0;
    for (std::size_t entry = 0; entry < entries; ++entry) {
        const long offered = wordOfCursorFile(bytes, table, 3 * entry + 1);
        if (wordOfCursorFile(bytes, table, 3 * entry) == cursorImageChunk && offered > 0 &&
            offered <= longestCursorSide &&
            (chunk == 0 || std::abs(offered - size) < std::abs(nominal - size))) {
            nominal = offered;
            chunk = wordOfCursorFile(bytes, table, 3 * entry + 2);
        }
    }
    const auto field = [&](std::size_t index) {
        return static_cast<int>(
            std::min(wordOfCursorFile(bytes, chunk, index), longestCursorSide + 1));
    };
    constexpr std::size_t headerWords = 9;
    CursorImage image{{field(4), field(5)}, {field(6), field(7)}, {}, static_cast<int>(nominal)};
    const auto [width, height] = image.size;
    const std::size_t count = base::PixelRect{0, 0, width, height}.pixels();
    if (chunk == 0 || count == 0 || std::cmp_greater(std::max(width, height), longestCursorSide) ||
        image.hotspot.x > width || image.hotspot.y > height ||
        chunk + 4 * (headerWords + count) > bytes.size()) {
        return std::nullopt;
    }
    image.pixels.resize(count);
    for (std::size_t index = 0; index < count; ++index) {
        image.pixels[index] = wordOfCursorFile(bytes, chunk, headerWords + index);
    }
    return image;
}

std::optional<CursorImage> loadCursorImage(const std::string& theme, std::string_view shape,
                                           int size) {
    const std::vector<std::string> folders = cursorFolders();
    std::vector<std::string> themes;
    for (const std::string& name : {theme, std::string("default"), std::string("Adwaita")}) {
        addThemeAndParents(name, folders, themes);
    }
    for (const std::string& name : themes) {
        for (const std::string_view file : cursorShapeSynonyms(shape)) {
            for (const std::string& folder : folders) {
                const std::string path = folder + "/" + name + "/cursors/" + std::string(file);
                if (auto image = parseCursorFile(contentsOfThemeFile(path), size)) {
                    return image;
                }
            }
        }
    }
    return std::nullopt;
}

CursorImage plainCursorImage(bool forText) {
    constexpr int side = 18;
    const auto isInk = [forText](int x, int y) {
        if (x < 1 || y < 1 || y > side - 2) {
            return false;
        }
        if (forText) {
            return x == 4 || (x < 8 && (y == 1 || y == side - 2));
        }
        return x <= y && x + 2 * y <= 32;
    };
    CursorImage image{
        {side, side}, forText ? base::PixelPoint{4, side / 2} : base::PixelPoint{1, 1}, {}, 24};
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const bool beside =
                isInk(x - 1, y) || isInk(x + 1, y) || isInk(x, y - 1) || isInk(x, y + 1);
            image.pixels.push_back(isInk(x, y) ? 0xff000000 : beside ? 0xffffffff : 0);
        }
    }
    return image;
}

} // namespace glass::wayland
