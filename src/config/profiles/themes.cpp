#include "config/profiles/themes.hpp"

#include <array>
#include <string>

namespace glass::config {
namespace {

// Against the background, text has a contrast of at least 10:1, and each colour but the greys next
// to the background 4.5:1. In dark themes red and blue are little lighter than that needs, because
// programs also put white text on them.
constexpr std::array knownThemes{
    Theme{"none", ""},
    Theme{"slate", R"(
        foreground: #d8dde6
        background: #15181e
        color0: #22262f
        color1: #e8565e
        color2: #7fc16b
        color3: #ddb456
        color4: #4f86e6
        color5: #b97ddf
        color6: #4fbcc6
        color7: #ccd2dc
        color8: #7b8496
        color9: #ff8a90
        color10: #a5e08f
        color11: #f7d884
        color12: #8ab8ff
        color13: #dba9f9
        color14: #84dfe6
        color15: #f7f9fc
        borderColor: #3d4452
    )"},
    Theme{"ember", R"(
        foreground: #e6d9c6
        background: #1e1915
        color0: #2e2721
        color1: #e8624f
        color2: #a0b85c
        color3: #e3a945
        color4: #6492c4
        color5: #cc809f
        color6: #6cb5a2
        color7: #d6c9b6
        color8: #918373
        color9: #ff9078
        color10: #c2d982
        color11: #f7cd78
        color12: #97bce6
        color13: #eba8c2
        color14: #98d9c6
        color15: #fcf5e8
        borderColor: #4a4036
        boldColors: false
    )"},
    Theme{"ink", R"(
        foreground: #f2f2f2
        background: #000000
        color0: #1c1c1c
        color1: #ff6b6b
        color2: #5fd75f
        color3: #f0d040
        color4: #6b9fff
        color5: #e080f0
        color6: #40d8e0
        color7: #dcdcdc
        color8: #9a9a9a
        color9: #ffa0a0
        color10: #9cf59c
        color11: #fff080
        color12: #a3c4ff
        color13: #f2b3ff
        color14: #94f2f7
        color15: #ffffff
        borderColor: #444444
        boldColors: false
    )"},
    Theme{"snow", R"(
        foreground: #23272f
        background: #fbfcfd
        color0: #1b1e25
        color1: #b3222e
        color2: #25702b
        color3: #805d00
        color4: #1c55b8
        color5: #8535ad
        color6: #0a6b78
        color7: #c9ced6
        color8: #656d7b
        color9: #cf3440
        color10: #2d8034
        color11: #936b00
        color12: #2f6bd6
        color13: #9b48c7
        color14: #0f7c8b
        color15: #ffffff
        borderColor: #b8bec8
        boldColors: false
    )"},
    Theme{"paper", R"(
        foreground: #38302a
        background: #f6efe0
        color0: #2a241f
        color1: #a62c22
        color2: #486318
        color3: #7d5400
        color4: #27558f
        color5: #853a6e
        color6: #1c645c
        color7: #cfc5b2
        color8: #70665a
        color9: #bb3a2c
        color10: #527220
        color11: #8c6000
        color12: #3466a6
        color13: #9a4782
        color14: #22736a
        color15: #fffbf2
        borderColor: #c2b7a2
        boldColors: false
    )"},
};

} // namespace

std::span<const Theme> themes() {
    return knownThemes;
}

std::string_view themeWords() {
    static const std::string words = [] {
        std::string list;
        for (const Theme& theme : knownThemes) {
            list.append(list.empty() ? "" : " ").append(theme.name);
        }
        return list;
    }();
    return words;
}

} // namespace glass::config
