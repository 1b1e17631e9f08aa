#include "config/fixture.hpp"
#include "config/settings.hpp"

namespace glass::config {
namespace {

TEST_F(EmptyHome, TheConsoleEmulatorIsAVt52OnTheConsole) {
    const Settings settings = load({"-CE"}).settings;
    EXPECT_TRUE(settings.process.console);
    EXPECT_EQ(settings.terminal.options.terminalId, 52);
    EXPECT_EQ(settings.process.termName, "vt52");
    EXPECT_EQ(load({"-C"}).settings.terminal.options.terminalId, 420);
}

TEST_F(EmptyHome, TheTektronixWindowYieldsToTheUsersTerm) {
    EXPECT_EQ(load({"-t"}).settings.process.termName, "tek4014");
    EXPECT_EQ(load({"-t", "-tn", "tek4010"}).settings.process.termName, "tek4010");
}

TEST_F(EmptyHome, TheTektronixWindowTakesNoGeometryThatIsCountedInCells) {
    EXPECT_EQ(load({"-xrm", "*VT100.Geometry: 80x50"}).settings.tek.geometry, "");
    EXPECT_EQ(load({"glassterm", "%800x600"}).settings.tek.geometry, "800x600");
}

} // namespace
} // namespace glass::config
