#include "base/colour.hpp"
#include "base/colour_names.hpp"

#include <csignal>
#include <cstdio>
#include <fstream>
#include <gtest/gtest.h>
#include <optional>
#include <string>
#include <vector>

#include <X11/Xlib.h>

namespace glass::base {
namespace {

/// A private Xvfb, to ask for colours.
class ColourNamesOfServer : public testing::Test {
protected:
    void SetUp() override {
        output_ = ::popen("echo $$; exec Xvfb -displayfd 1 -nolisten tcp -extension GLX "
                          "-screen 0 64x64x24 2>/dev/null",
                          "r");
        ASSERT_NE(output_, nullptr);
        int number = 0;
        ASSERT_EQ(std::fscanf(output_, "%d %d", &server_, &number), 2) << "Xvfb did not start";
        display_ = XOpenDisplay((":" + std::to_string(number)).c_str());
        ASSERT_NE(display_, nullptr);
    }
    void TearDown() override {
        if (display_ != nullptr) {
            XCloseDisplay(display_);
        }
        if (server_ > 0) {
            ::kill(server_, SIGTERM);
            ::pclose(output_);
        }
    }

    std::optional<Rgb> askServer(const std::string& name) {
        XColor colour{};
        if (XParseColor(display_, XDefaultColormap(display_, 0), name.c_str(), &colour) == 0) {
            return std::nullopt;
        }
        return Rgb::fromPacked((colour.red >> 8) << 16 | (colour.green >> 8) << 8 |
                               colour.blue >> 8);
    }

private:
    std::FILE* output_ = nullptr;
    int server_ = 0;
    Display* display_ = nullptr;
};

TEST_F(ColourNamesOfServer, AreOurs) {
    StandardColourNames ours;
    const std::vector<std::string> known = StandardColourNames::names();
    EXPECT_EQ(known.size(), 676U);
    for (const std::string& name : known) {
        ASSERT_TRUE(ours.lookUpColour(name)) << name;
        EXPECT_EQ(ours.lookUpColour(name), askServer(name)) << name;
    }

    // X's own list has each name with its blanks and its capitals, but lacks the newest names.
    std::vector<std::string> spellings{
        "Rebecca Purple", "X11 Gray",   "WebGreen", "TEAL",  "gray101",  "gray050",
        "gray-1",         "red0",       "red5",     "red11", "re",       "redd",
        "teal1",          "slategrey1", "1",        "#fa0",  "rgb:f/8/0"};
    std::ifstream list("/usr/share/X11/rgb.txt");
    for (std::string line; std::getline(list, line);) {
        spellings.push_back(line.substr(line.rfind('\t') + 1));
    }
    EXPECT_GT(spellings.size(), 750U);
    for (const std::string& name : spellings) {
        EXPECT_EQ(ours.lookUpColour(name), askServer(name)) << name;
    }

    for (const char* spelling :
         {"rgbi:1/0.5/0", "CIEXYZ:0.3/0.3/0.3", "CIEuvY:0.2/0.46/0.5", "CIExyY:0.3/0.3/0.5",
          "CIELab:50/-0.1/0", "cieluv:50/0/0", "TekHVC:0/50/20"}) {
        EXPECT_TRUE(askServer(spelling)) << spelling;
        EXPECT_TRUE(isCalibratedColour(spelling)) << spelling;
        EXPECT_EQ(ours.lookUpColour(spelling), std::nullopt) << spelling;
    }
}

TEST(StandardColourNames, IgnoreBlanksAndRefuseOtherText) {
    StandardColourNames names;
    EXPECT_EQ(names.lookUpColour("Sky  Blue 1"), Rgb::fromPacked(0x87ceff));
    for (const std::string& text :
         {std::string(), std::string(" "), std::string("red\0x", 5), std::string(999, 'z')}) {
        EXPECT_EQ(names.lookUpColour(text), std::nullopt);
    }
}

} // namespace
} // namespace glass::base
