#include "config/fixture.hpp"
#include "config/settings.hpp"
#include "config/settings/terminal_settings.hpp"
#include "text/width_rules.hpp"
#include "vt/options.hpp"

#include <cwchar>
#include <utility>

/// Stands in for a C library that knows only two characters, and differs from the table on both.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's is reserved.
extern "C" int wcwidth(wchar_t code) noexcept {
    return code == L'α' || code == L'я' ? 2 : -1;
}

namespace glass::config {
namespace {

using WidthSettings = EmptyHome;

TEST_F(WidthSettings, ChooseBetweenTheLibraryAndTheTable) {
    const std::pair<Arguments, int> cases[] = {
        {{"xterm"}, 2},
        {{"xterm", "-mk_width"}, 1},
        {{"glassterm"}, 2},
        {{"glassterm", "-mk_width"}, 1},
        {{"glassterm", "-xrm", "*mkWidth: false"}, 2},
        {{"glassterm", "-xrm", "*mkSamplePass: 2"}, 2},
        {{"glassterm", "-xrm", "*mkSamplePass: 1"}, 1},
        {{"glassterm", "-xrm", "*mkSamplePass: 1", "-xrm", "*mkSampleSize: 1000"}, 2},
    };
    for (const auto& [arguments, columns] : cases) {
        SCOPED_TRACE(arguments.back());
        const Settings settings = load(arguments).settings;
        const vt::TextOptions options = terminalOptions(settings.terminal, {}, {}).text;
        text::WidthRules rules(false, false, options.systemWidths);
        EXPECT_EQ(rules.width(U'α'), columns);
        EXPECT_EQ(rules.width(U'日'), 2);
    }
}

} // namespace
} // namespace glass::config
