#include "config/configuration.hpp"

#include "base/colour.hpp"
#include "config/binding.hpp"
#include "config/fixture.hpp"
#include "config/profiles/profile.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/resource_sources.hpp"
#include "config/sources/resources.hpp"
#include "vt/colour_scheme.hpp"

#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <utility>

namespace glass::config {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Loading = EmptyHome;

TEST_F(Loading, EachSourceBeatsTheOneBefore) {
    const auto line = [](char digit) { return std::string("*color1: #00000") + digit; };
    const auto winner = [this](const Arguments& arguments = {"xterm"}) {
        return valueOf("color1", arguments).back();
    };
    save("system/XTerm", line('1'));
    EXPECT_EQ(winner(), '1');
    save("XTerm", line('2'));
    EXPECT_EQ(winner(), '2');
    save(".Xdefaults", line('3'));
    EXPECT_EQ(winner(), '3');
    display.server = "Other*color1: red";
    EXPECT_EQ(winner(), '2') << "the server's resources stand in for .Xdefaults";
    display.server = line('4');
    EXPECT_EQ(winner(), '4');
    display.screen = line('5');
    EXPECT_EQ(winner(), '5');
    utsname machine{};
    ::uname(&machine);
    save(std::string(".Xdefaults-") + machine.nodename, line('6'));
    EXPECT_EQ(winner(), '6');
    save("environment", line('7'));
    pointAt("XENVIRONMENT", "environment");
    EXPECT_EQ(winner(), '7');
    save(".config/glassterm/resources", line('8'));
    EXPECT_EQ(winner(), '8');
    save("xdg/glassterm/resources", line('9'));
    pointAt("XDG_CONFIG_HOME", "xdg");
    EXPECT_EQ(winner(), '9');
    EXPECT_EQ(winner({"xterm", "-xrm", "*color1: #00000a"}), 'a');
}

TEST_F(Loading, ReadsWhatXrdbWouldHaveLoadedIfThereIsNoDisplay) {
    save(".Xdefaults", "*color1: #000001");
    save(".Xresources", "*color1: #000002\n*color2: #000002");
    EXPECT_NE(valueOf("color2", {"xterm"}), "#000002");
    display = DisplayResources::withoutDisplay();
    EXPECT_EQ(valueOf("color1", {"xterm"}), "#000001");
    EXPECT_EQ(valueOf("color2", {"xterm"}), "#000002");
}

TEST_F(Loading, TheDefaultProfileReadsXresourcesUnlessXrdbHasLoadedOurs) {
    save(".Xresources", "#define C #000001\nXTerm*color1: C\n*color2: C\n");
    for (const char* server : {"", "Xft.dpi: 96", "*customization: -color\nURxvt*color1: red"}) {
        display.server = server;
        EXPECT_EQ(valueOf("color1"), "#000001") << server;
        EXPECT_NE(valueOf("color1", {"xterm"}), "#000001") << server;
    }
    display.server = "*.color2: red";
    EXPECT_EQ(valueOf("color2"), "#ff0000") << "a scheme that was merged later wins";
    for (const std::string name : {"XTerm", "xterm", "UXTerm", "GlassTerm", "glassterm"}) {
        display.server = name + "*color3: red";
        EXPECT_NE(valueOf("color1"), "#000001") << name;
    }
}

TEST_F(Loading, ReadsALinkToXresourcesOnceAndPassesOverAFolder) {
    save(".Xresources", "#error once");
    std::filesystem::create_symlink(".Xresources", home + "/.Xdefaults");
    EXPECT_THAT(textsOf(load().problems), ElementsAre(home + "/.Xresources:1: #error once"));
    EXPECT_THAT(textsOf(load({"xterm"}).problems), ElementsAre(HasSubstr(".Xdefaults:1: ")));
    std::filesystem::remove(home + "/.Xdefaults");
    std::filesystem::remove(home + "/.Xresources");
    save(".Xresources/colours", "");
    EXPECT_THAT(textsOf(load().problems), testing::IsEmpty());
}

TEST_F(Loading, UxtermsLinesCountWhereThereAreNoneForXterm) {
    save("system/UXTerm", "*color2: #000002");
    display.server = "UXTerm*color1: #000001\n*color1: red\n";
    EXPECT_EQ(valueOf("color1"), "#000001");
    EXPECT_EQ(load().identity.className, "GlassTerm");
    EXPECT_NE(valueOf("color2"), "#000002");
    EXPECT_EQ(valueOf("color1", {"-xrm", "XTerm*color3: red"}), "#000001");
    EXPECT_EQ(valueOf("color1", {"-xrm", "XTerm*color1: #000003"}), "#000003");
    EXPECT_EQ(valueOf("color1", {"xterm"}), "#ff0000");
    EXPECT_EQ(valueOf("color1", {"-class", "Mail"}), "#ff0000");
    save(".config/glassterm/resources", "GlassTerm*color3: red");
    EXPECT_EQ(valueOf("color1"), "#000001");
    display.server += "XTerm*color3: red";
    EXPECT_EQ(valueOf("color1"), "#ff0000");
}

TEST_F(Loading, MacrosReachAcrossIncludesButNotAcrossSources) {
    save("themes/a", "#ifndef A\n#define A #000001\n#include \"a\"\n*color2: B\n#endif\n");
    save(".Xdefaults", "#define B #000002\n#include \"themes/a\"\n*color1: A\n");
    save(".config/glassterm/resources", "*title: A");
    EXPECT_EQ(valueOf("color1") + valueOf("color2") + valueOf("title"), "#000001#000002A");
    EXPECT_THAT(textsOf(load().problems), testing::IsEmpty());
}

TEST_F(Loading, FindsAppDefaults) {
    save("system/XTerm", "*color1: #000001");
    save("system/XTerm-color", "#include \"XTerm\"\n*color2: #000002");
    display.server = "*customization: -color";
    EXPECT_EQ(valueOf("color1", {"xterm"}), "#000001");
    EXPECT_EQ(valueOf("color2", {"xterm"}), "#000002");
    EXPECT_NE(valueOf("color1"), "#000001") << "the system's file is for the xterm profile";

    save("a:b/de/XTerm", "*color1: #000003");
    pointAt("XAPPLRESDIR", "a:b");
    EXPECT_EQ(valueOf("color1", {"-xnllanguage", "de_AT.UTF-8"}), "#000003");
    save("AT/GlassTerm-color.ad", "*color1: #000004");
    pointAt("XUSERFILESEARCHPATH", "%t/%N%C.ad");
    EXPECT_EQ(valueOf("color1", {"-xnllanguage", "de_AT.UTF-8"}), "#000004");
}

TEST_F(Loading, PicksTheRightEntry) {
    struct Case {
        Arguments arguments;
        const char* winner;
        const char* loser;
    };
    const Case cases[] = {
        {{}, "XTerm*", "*"},
        {{}, "GlassTerm*", "xterm.vt100."},
        {{}, "glassterm*", "GlassTerm*VT100."},
        {{}, "xterm*", "XTerm.vt100."},
        {{}, "*VT100*", "XTerm."},
        {{}, "*", "Xterm*"},
        {{"xterm"}, "*", "GlassTerm*"},
        {{"uxterm"}, "UXTerm*", "XTerm*"},
        {{"-name", "mail"}, "XTerm*", "xterm*"},
        {{"-name", "mail"}, "mail*", "GlassTerm*"},
        {{"-class", "Mail"}, "xterm*", "Mail*"},
        {{"-class", "Mail"}, "Mail*", "XTerm*"},
        {{"link"}, "link*", "glassterm*"},
        {{"link"}, "glassterm*", "GlassTerm*"},
    };
    for (const Case& row : cases) {
        display.server = std::string(row.winner) + "color1: #111111\n" + row.loser + "color1: red";
        EXPECT_EQ(valueOf("color1", row.arguments), "#111111") << display.server;
    }
}

TEST_F(Loading, ArgumentsBeatFiles) {
    display.server = "glassterm.vt100.background: red";
    EXPECT_EQ(valueOf("background", {"-bg", "#000001", "-bg", "#000002"}), "#000002");
    EXPECT_EQ(valueOf("background", {"-xrm", "XTerm*background: #000003"}), "#000003");
    EXPECT_EQ(
        load({"-bg", "pink"}).resources.find(widget::scrollbar, "background", "Background")->value,
        "pink");
}

TEST_F(Loading, NamesTheWindow) {
    EXPECT_EQ(load().identity, (Identity{"glassterm", "GlassTerm"}));
    EXPECT_EQ(load({"-profile", "xterm"}).identity, (Identity{"xterm", "XTerm"}));
    ::setenv("RESOURCE_NAME", "news", 1);
    EXPECT_EQ(load({"uxterm"}).identity, (Identity{"news", "UXTerm"}));
    EXPECT_EQ(load({"-name", "a.b", "-class", "C"}).identity, (Identity{"a.b", "C"}));
}

TEST_F(Loading, ReversesAsXtermDoes) {
    const std::pair<Arguments, const char*> cases[] = {
        {{"xterm"}, "#000000 #ffffff"},
        {{"-rv"}, "#ffffff #000000"},
        {{"-fg", "red"}, "#ff0000 #ffffff"},
        {{"-rv", "-fg", "red"}, "#000000 #ff0000"},
        {{"-rv", "-bg", "red"}, "#ff0000 #ffffff"},
        {{"-rv", "-bg", "#000000"}, "#000000 #ffffff"},
        {{"-rv", "-fg", "red", "-bg", "#0000ff"}, "#0000ff #ff0000"},
        {{"-bg", "#000000"}, "#ffffff #000000"},
        {{"-rv", "-bg", "#ffffff"}, "#ffffff #000000"}};
    for (const auto& [arguments, expected] : cases) {
        EXPECT_EQ(valueOf("foreground", arguments) + " " + valueOf("background", arguments),
                  expected);
    }
}

TEST_F(Loading, TheSchemeYieldsAsAGroup) {
    const std::string modernBlue = valueOf("color4");
    EXPECT_NE(modernBlue, "#0000ee");
    EXPECT_EQ(valueOf("color4", {"-cr", "red", "-xrm", "*color1: red"}), modernBlue);
    EXPECT_EQ(valueOf("color1", {"-xrm", "*color1: red"}), "#ff0000");
    EXPECT_FALSE(load().wasGiven("background"));
    display.server = "*Background: sky blue";
    EXPECT_TRUE(load().wasGiven("background"));
    EXPECT_EQ(valueOf("color4"), "#0000ee");
    EXPECT_EQ(valueOf("foreground"), "#000000");
}

TEST_F(Loading, KeyboardDefaultsYieldOnlyToTheirOwnGroup) {
    EXPECT_EQ(valueOf("metaSendsEscape"), "true");
    EXPECT_EQ(valueOf("metaSendsEscape", {"xterm"}), "false");
    display.server = "XTerm*eightBitInput: true";
    EXPECT_EQ(valueOf("metaSendsEscape"), "false");
    EXPECT_EQ(valueOf("backarrowKeyIsErase"), "true");
    EXPECT_EQ(valueOf("modernBindings"), "true");
}

TEST_F(Loading, TheDefaultFaceYieldsToAnyFontButNotToASize) {
    EXPECT_EQ(valueOf("faceSize"), "11");
    EXPECT_EQ(valueOf("faceName", {"-fs", "14"}), "monospace");
    EXPECT_EQ(valueOf("faceSize", {"-fa", "Hack"}), valueOf("faceSize", {"xterm"}));
    for (const char* line : {"*font: 9x15", "XTerm*utf8Fonts.font: 9x15"}) {
        EXPECT_EQ(valueOf("faceName", {"-xrm", line}), "") << line;
    }
}

double luminanceOf(base::Rgb colour) {
    const auto linear = [](int channel) {
        const double level = channel / 255.0;
        return level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) +
           0.0722 * linear(colour.blue);
}

TEST_F(Loading, TheModernSchemeIsLegible) {
    const vt::ColourScheme scheme = load().settings.colours.scheme;
    const auto contrast = [](base::Rgb light, base::Rgb dark) {
        return (luminanceOf(light) + 0.05) / (luminanceOf(dark) + 0.05);
    };
    const base::Rgb page = scheme.resolve(vt::DynamicColour::background);
    EXPECT_GT(contrast(scheme.resolve(vt::DynamicColour::foreground), page), 13);
    for (int index = 1; index < 16; ++index) {
        EXPECT_GT(contrast(scheme.indexed[index], page), 4.5) << index;
    }
    EXPECT_GT(contrast(scheme.indexed[15], scheme.indexed[1]), 3);
    EXPECT_GT(contrast(scheme.indexed[15], scheme.indexed[4]), 3);
}

TEST_F(Loading, ABadValueIsNamedOnceAndLeavesTheProfilesDefault) {
    const Settings untouched = load().settings;
    save(".Xdefaults", "\n*background: blakc\n");
    const Configuration loaded = load({"-fg", "#1"});
    EXPECT_EQ(loaded.settings.colours.scheme, untouched.colours.scheme);
    EXPECT_THAT(
        textsOf(loaded.problems),
        testing::UnorderedElementsAre(home + "/.Xdefaults:2: background cannot be \"blakc\"; use a "
                                             "colour name, #rrggbb or rgb:rr/gg/bb",
                                      HasSubstr("-fg: foreground cannot be \"#1\"")));
}

TEST_F(Loading, NoProfileHasABadDefault) {
    for (const Profile& profile : profiles()) {
        EXPECT_THAT(textsOf(load({"-profile", profile.name.data()}).problems), testing::IsEmpty());
    }
}

TEST_F(Loading, GoesOnPastFilesThatCannotBeRead) {
    ASSERT_EQ(::mkfifo((home + "/pipe").c_str(), 0600), 0);
    save("themes/a", "#include \"../.Xdefaults\"\n#include \"b\"\n#include \".\"\n#include "
                     "\"../pipe\"\n*color1: red");
    save(".Xdefaults", "#include \"themes/a\"");
    EXPECT_EQ(valueOf("color1"), "#ff0000");
    EXPECT_THAT(textsOf(load().problems),
                ElementsAre(HasSubstr("includes itself"), HasSubstr("themes/a:2: cannot read"),
                            HasSubstr("directory")));
}

TEST_F(Loading, AnswersLaterQueries) {
    display.server = "Xft.dpi: 144\nXTerm*VT100.large.font: 10x20\n" + std::string(500, '*');
    for (int depth = 0; depth < 500; ++depth) {
        display.server += "a.";
    }
    display.server += "font: too deep";
    const Configuration loaded = load();
    EXPECT_EQ(loaded.resources.findGlobal("Xft.dpi", "Xft.Dpi")->value, "144");
    EXPECT_EQ(loaded.resources.findGlobal("Xft.rgba", "Xft.Rgba"), nullptr);
    std::string font;
    const Table table{{{"vt100.large", "VT100.Large"}, "font", "Font", string(font), ""}};
    EXPECT_THAT(readTable(table, loaded.resources, colours), testing::IsEmpty());
    EXPECT_EQ(font, "10x20");
}

} // namespace
} // namespace glass::config
