#include "config/check.hpp"

#include "config/fixture.hpp"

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
                     "XTerm*VT100.large.font: 10x20\n";
    EXPECT_THAT(mistakes({"xterm"}), testing::IsEmpty());
}

TEST_F(Checking, PassesCalibratedColoursIfThereIsNoDisplay) {
    display = DisplayResources::withoutDisplay();
    save(".Xresources", "*color1: rgbi:1/0.5/0\n*color2: TekHVC:0/50/20\n*color3: rgbi:1/0\n");
    EXPECT_THAT(mistakes(), testing::ElementsAre(testing::HasSubstr(".Xresources:3: color3")));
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
