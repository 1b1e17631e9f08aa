#include "input/bindings/default_bindings.hpp"
#include "input/bindings/shortcuts.hpp"
#include "input/bindings/translations.hpp"

#include <gtest/gtest.h>
#include <string>
#include <vector>

namespace glass::input {
namespace {

TEST(Shortcuts, NameTheKeyThatIsBoundToACall) {
    std::vector<std::string> problems;
    const TranslationTable table = defaultTranslations("", true, problems);
    EXPECT_EQ(shortcutFor(table, {"fullscreen"}), "Alt+Return");
    EXPECT_EQ(shortcutFor(table, {"spawn-new-terminal"}), "Ctrl+Shift+N");
    EXPECT_EQ(shortcutFor(table, {"set-vt-font", {"d"}}), "Ctrl+0");
    EXPECT_EQ(shortcutFor(table, {"set-vt-font", {"2"}}), "");
    EXPECT_EQ(shortcutFor(table, {"clear-saved-lines"}), "");
}

} // namespace
} // namespace glass::input
