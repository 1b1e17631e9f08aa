#include "app/fixture.hpp"
#include "app/pane/pane_modes.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/host/scrollbar.hpp"
#include "app/window/window.hpp"
#include "app/window/window_fonts.hpp"
#include "base/transfer_encoding.hpp"
#include "font/glyph_cache.hpp"

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace glass::app {
namespace {

using Reloading = AppTest;

TEST_F(Reloading, KeepsWhatWasSwitchedUnlessItsResourceChanged) {
    PaneHost& host = start().panes().current();
    const PaneModes& modes = host.pane().part<PaneModes>();
    perform(host, "set-visual-bell", {"on"});
    perform(host, "set-scrollbar", {"on"});
    reloadWith("*bellSuppressTime: 7\n*popOnBell: true");
    EXPECT_TRUE(modes.visualBell && modes.popOnBell && host.part<Scrollbar>().shown());

    reloadWith("*visualBell: true");
    reloadWith("");
    EXPECT_FALSE(modes.visualBell || modes.popOnBell);
}

TEST_F(Reloading, LoadsTheFontAgainOnlyIfSomethingThatBearsOnItChanged) {
    const font::GlyphCache& glyphs = std::get<WindowFonts&>(start().parts()).glyphs();
    const std::uint64_t generation = glyphs.generation();
    reloadWith("*bellSuppressTime: 7");
    EXPECT_EQ(glyphs.generation(), generation);
    reloadWith("Xft.dpi: 192");
    EXPECT_NE(glyphs.generation(), generation);
}

TEST_F(Reloading, ReachesEveryPaneOfEveryWindow) {
    Window& window = start();
    const std::array hosts{&window.panes().current(), &split(window),
                           &openWindow().panes().current()};
    reloadWith("*background: #123456\n*vt100.translations: #override <Key>F5: string(five)");
    for (PaneHost* host : hosts) {
        EXPECT_EQ(ask(*host, "\033]11;?\a"), "\033]11;rgb:1212/3434/5656\a");
    }
    press("F5", 0);
    press("F5", 1);
    EXPECT_EQ(ask(*hosts[1]) + ask(*hosts[2]), "fivefive");
}

TEST_F(Reloading, FollowsTheFontOfRegis) {
    PaneHost& host = start({"-ti", "340", "-geometry", "60x30"}).panes().current();
    const auto drawText = [&] {
        show(host, "\033[2J\033[H\033P1pS(E)P[10,10]T(S5)'g'\033\\");
        return desktop.windows[0]->pixels.pixels;
    };
    const std::vector<std::uint32_t> builtIn = drawText();
    ASSERT_EQ(drawText(), builtIn);
    reloadWith("*regisDefaultFont: DejaVu Sans Mono");
    EXPECT_NE(drawText(), builtIn);
}

TEST_F(Reloading, AQueryGetsTheValueThatIsInForce) {
    PaneHost& host = start({"-xrm", "*allowTcapOps: true"}).panes().current();
    const std::string name = base::encodeHex("popOnBell");
    const std::string query = "\033P+Q" + name + "\033\\";
    EXPECT_THAT(ask(host, query), testing::HasSubstr(base::encodeHex("false")));
    EXPECT_THAT(ask(host, "\033[?1043h" + query), testing::HasSubstr(base::encodeHex("true")));
}

} // namespace
} // namespace glass::app
