#include "config/check.hpp"

#include "config/fixture.hpp"
#include "config/sources/resource_sources.hpp"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::config {
namespace {

class Checking : public EmptyHome {
protected:
    std::vector<std::string> mistakes(const Arguments& arguments = {}) {
        const auto refuseBad = [](std::string_view, std::string_view value) {
            return std::vector<std::string>(value == "bad" ? 1 : 0, "it is bad");
        };
        return textsOf(
            checkConfiguration(commandLineOf(arguments), display, colours, {refuseBad, refuseBad}));
    }
};

TEST_F(Checking, ExplainsEachMistake) {
    const std::pair<const char*, const char*> cases[] = {
        {"XTerm*cursorcolor: red", "did you mean XTerm*cursorColor?"},
        {"*cursorcolor: red", "did you mean *cursorColor?"},
        {"Xterm*cursorColor: red", "did you mean XTerm*cursorColor?"},
        {"Glassterm*cursorColor: red", "did you mean GlassTerm*cursorColor?"},
        {"XTerm*cursorColour: red", "did you mean XTerm*cursorColor?"},
        {"*VT100.cursorColour: red", "did you mean *VT100.cursorColor?"},
        {"XTerm.cursorColor: red", "did you mean XTerm*cursorColor?"},
        {"XTerm.Vt100.cursorColor: red", "did you mean XTerm.vt100.cursorColor?"},
        {"XTerm.vt10.cursorColor: red", "did you mean XTerm.vt100.cursorColor?"},
        {"cursorColor: red", "did you mean *cursorColor?"},
        {"vt100.cursorColor: red", "did you mean *vt100.cursorColor?"},
        {"XTerm*zzzzzz: 1", "there is no resource zzzzzz"},
        {"XTerm.zzzzzz.color1: red", "there is no widget zzzzzz"},
        {"XTerm: 1", "names no resource"},
        {"XTerm*cursorColor: red ! warm", "a ! comment needs a line of its own"},
        {"XTerm*reverseVideo: ture", "reverseVideo cannot be \"ture\"; use true or false"},
        {"XTerm*color1: rde\nXTerm*color1: red", "color1 cannot be \"rde\""},
        {"XTerm*cursorColor red", "is not of the form"},
        {"*VT100.dbxKeymap.translations: bad", "translations: it is bad"},
        {"XTerm*VT100.large.font: bad", "font: it is bad"},
        {"XTerm*faceName: \"bad\"", "faceName: it is bad"},
        {"XTerm*faceName: Hack ! nice", "a ! comment needs a line of its own"},
        {"*VT100.Translations: bad", "translations: it is bad"},
        {"XTerm*pointerColorForeground: red", "did you mean XTerm*pointerColor?"},
        {"XTerm.fontSize: 12", "did you mean XTerm*faceSize?"},
        {"XTerm*keyMapFil: a", "there is no resource keyMapFil"},
        {"XTerm*vt100Wrap: on", "no effect without irisAnsi"},
        {"XTerm*color256: red", "there is no resource color256"},
        {"XWsh*retainLimt: 5", "did you mean XWsh*retainLimit?"},
        {"*.foregound: red", "did you mean *.foreground?"},
        {"*colour1: red", "did you mean *color1?"},
        {"XTrem*color1: red", "did you mean XTerm*color1?"},
        {"XTerm *color1: red", "did you mean XTerm*color1?"},
        {"*background #000000", "is not of the form"},
        {"*color1: yelow", "did you mean yellow?"},
        {"*color1: 0xff8000", "did you mean #ff8000?"},
        {"XTerm*faceSize: 20pt", "faceSize takes \"20pt\" for 20; use a number"},
        {"XTerm*faceSize: 20 ! big", "for 20; a ! comment needs a line of its own"},
        {"XTerm*scaleHeight: 2", "for 1.5"},
        {"XTerm*saveLines:", "for 0"},
        {"Ctrl <Key>V: insert-selection(CLIPBOARD)", "belongs to no table"},
        {":<Key>V: insert-selection(CLIPBOARD)", "belongs to no table"},
        {"*color1: red\n*.color1: #000000", "no effect, since a later line wins"},
        {"XTerm*color1: red\nxterm*color1: #000000", "since a closer pattern wins"},
        {"UXTerm*color1: red\nXTerm*color2: red", "only where there are none for XTerm"},
        {"#defien A red", "did you mean #define?"},
        {"#endif", "has no #if"},
        {"#ifdef A\n*color1: red", "has no #endif"},
        {"#if 1 +\n#endif", "the condition is incomplete"},
        {"#include <colours>", "in double quotes"},
        {"/* open\n*color1: red", "has no */"},
        {"#include \"missing\"", "cannot read"}};
    for (const auto& [text, message] : cases) {
        save(".Xdefaults", std::string("! first\n") + text);
        EXPECT_THAT(mistakes(), testing::ElementsAre(
                                    testing::AllOf(testing::StartsWith(home + "/.Xdefaults:2: "),
                                                   testing::HasSubstr(message))))
            << text;
    }
}

TEST_F(Checking, LeavesAloneWhatIsRightOrNotOurs) {
    save("system/XTerm", "*VT100.unheardOf: 1");
    display.server = "XTerm*color1: red\nUXTerm.vt100.color1: red\n*Foreground: red\n"
                     "URxvt.cursorcolor: x\nEterm*color1: x\nXft.dpi: 96\n*unheardOf: 1\n"
                     "*Dialog*background: x\nEmacs font\n*customization: -color\n"
                     "XTerm*mainMenu*quit*Label: Go\nXTerm*allowShellResize: on\n"
                     "XTerm*VT100.large.font: 10x20\nXWsh*retainLimit: 5\nxterm2*color1: x\n"
                     "*cursorColor2: x\n*color1: #000000\nXTerm*faceSize: 10.5 /* fine */\n";
    EXPECT_THAT(mistakes({"xterm"}), testing::IsEmpty());
}

TEST_F(Checking, PassesCalibratedColoursIfThereIsNoDisplay) {
    display = DisplayResources::withoutDisplay();
    save(".Xresources", "*color1: rgbi:1/0.5/0\n*color2: TekHVC:0/50/20\n*color3: rgbi:1/0\n");
    EXPECT_THAT(mistakes(), testing::ElementsAre(testing::HasSubstr(".Xresources:3: color3")));
}

TEST_F(Checking, FindsABindingThatIsCutOffUnlessItIsAnotherPrograms) {
    save(".Xdefaults", "XTerm*translations: #override <Key>a: f() \\n\n <Key>b: g()\n"
                       "Emacs*translations: #override\n <Key>c: h()\n");
    EXPECT_THAT(mistakes(), testing::ElementsAre(testing::HasSubstr(".Xdefaults:2: \"<Key>b")));
    display.server = "<Key>b:\tg()\n";
    EXPECT_THAT(mistakes(), testing::Contains(testing::StartsWith("xrdb -query:1: ")));
}

TEST_F(Checking, SaysWhyLinesForAnotherClassDoNothing) {
    display.server = "UXTerm*color1: red\nUXTerm*color2: red\nUXTerm*color3: red\n";
    EXPECT_THAT(mistakes(), testing::IsEmpty());
    EXPECT_THAT(mistakes({"uxterm"}), testing::IsEmpty());
    EXPECT_THAT(mistakes({"xterm"}),
                testing::ElementsAre("xrdb -query:1: UXTerm*color1 has no effect, nor have 2 more "
                                     "lines: the xterm profile has the class XTerm; write XTerm "
                                     "in place of UXTerm, or use -profile uxterm"));
    display.server = "UXTerm*color1: rde\nUXTerm*color2: red\n";
    EXPECT_THAT(mistakes({"xterm"}), testing::Contains(testing::HasSubstr("has the class XTerm")));
}

TEST_F(Checking, SaysWhichFilesNeedXrdb) {
    using testing::ElementsAre;
    using testing::HasSubstr;
    save(".Xresources", "URxvt*color1: red\n#define RED red\nXTerm*color1: RED\n");
    EXPECT_THAT(mistakes(), testing::IsEmpty());
    EXPECT_THAT(mistakes({"xterm"}),
                ElementsAre(HasSubstr(".Xresources:3: XTerm*color1 has no effect: the xterm "
                                      "profile leaves ~/.Xresources to xrdb; run xrdb -merge")));
    display.server = "XTerm*color1:\tred\n";
    EXPECT_THAT(mistakes({"xterm"}), testing::IsEmpty());
    display.server = "XTerm*color1:\t#000000\n";
    EXPECT_THAT(mistakes(), ElementsAre(HasSubstr("the server has \"#000000\" for it")));
    display.server = "Xft.dpi:\t96\n";
    save(".Xdefaults", "XTerm*color2: red\n");
    EXPECT_THAT(mistakes(), ElementsAre(HasSubstr("read only if the server has no resources")));
}

TEST_F(Checking, ReportsOnlyTheOverridesThatSurprise) {
    display.server = "XTerm*color1: red\nXTerm*color2: red\nXTerm*color3: red\n*color3: #000000\n"
                     "XTerm*color4: red\nGlassTerm*color4: #000000\n";
    save(".config/glassterm/resources", "XTerm*color1: #000000\n*color2: #000000\n");
    EXPECT_THAT(mistakes({"-xrm", "XTerm*color1: #111111"}),
                testing::ElementsAre(testing::EndsWith(
                    "resources:2: *color2 has no effect, since a closer pattern wins: "
                    "xrdb -query:2: XTerm*color2")));
}

TEST_F(Checking, NoticesAMacroThatHidesAResource) {
    save(".Xresources", "#define background #101010\n*.background: background\n");
    EXPECT_THAT(mistakes(), testing::ElementsAre(testing::HasSubstr("rename the macro")));
}

TEST_F(Checking, IsStricterWhereNoOtherProgramReads) {
    save(".config/glassterm/resources", "*cursorColour: red\ncolor1 = red\n");
    EXPECT_THAT(mistakes({"-xrm", "*zzzzzz: 1", "-bg", "x"}),
                testing::ElementsAre(testing::HasSubstr("resources:1: "),
                                     testing::HasSubstr("resources:2: "),
                                     testing::StartsWith("-bg: "), testing::StartsWith("-xrm: ")));
}

} // namespace
} // namespace glass::config
