#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::font {

/// The folders in which distributions and users keep X's bitmap fonts, the best first.
std::vector<std::string> usualBitmapFontFolders();

/// The bitmap fonts that the fonts.dir and fonts.alias of some folders list. A name is looked up as
/// an X server does it, except that no font is scaled.
class FontPath {
public:
    struct Font {
        /// In lower case.
        std::string name;
        std::string file;
    };

    explicit FontPath(std::span<const std::string> folders);

    /// The first font that a name, an alias or a pattern with * and ? stands for.
    [[nodiscard]] std::optional<Font> find(std::string_view name) const;
    [[nodiscard]] std::vector<std::string> names() const;
    [[nodiscard]] bool empty() const { return entries_.empty(); }

private:
    struct Entry {
        std::string name;
        /// A file, or the name that an alias stands for.
        std::string target;
        bool isAlias = false;
    };

    void readFolder(const std::string& folder);
    [[nodiscard]] const Entry* match(std::string_view pattern, int& aliasesLeft) const;

    std::vector<Entry> entries_;
};

} // namespace glass::font
