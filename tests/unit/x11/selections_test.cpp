#include "x11/desktop.hpp"

#include "config/settings/selection_settings.hpp"
#include "platform/clipboard.hpp"
#include "platform/selection_store.hpp"
#include "x11/atoms.hpp"
#include "x11/owned.hpp"
#include "x11/properties.hpp"
#include "x11/selection/selections.hpp"

#include <X11/Xatom.h>
#include <array>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace glass::x11 {
namespace {

using platform::Clipboard;

class XSelections : public Desktop {
protected:
    std::optional<std::string>
    read(Clipboard& reader, const Clipboard::Places& places,
         Clipboard::Repertoire repertoire = Clipboard::Repertoire::unicode) {
        exchange();
        std::optional<std::optional<std::string>> answer;
        reader.read(places, repertoire, [&answer](auto text) { answer = std::move(text); });
        EXPECT_FALSE(answer) << "answered from within the request";
        EXPECT_TRUE(eventually([&answer] { return answer.has_value(); }));
        return answer.value_or(std::nullopt);
    }

    /// Asks for PRIMARY as a bare client, and returns whether it was converted.
    bool request(Atom target, Time time = CurrentTime) {
        exchange();
        std::optional<Atom> answer;
        const auto route = theirs.route(
            inbox.window, [&answer](const XEvent& event) { answer = event.xselection.property; });
        XConvertSelection(inbox.display, XA_PRIMARY, target, inbox.name, inbox.window, time);
        return eventually([&answer] { return answer.has_value(); }) && *answer != None;
    }

    static std::string longText() {
        std::string text;
        for (int line = 0; text.size() < 12'000'000; ++line) {
            text += std::to_string(line) + std::string(500, '.') + "é日本\n";
        }
        return text;
    }

    config::SelectionSettings settings;
    platform::ClipboardModes modes;
    platform::SelectionStore myStore{loop, std::make_unique<Selections>(ours, settings), settings};
    platform::SelectionStore otherStore{loop, std::make_unique<Selections>(theirs, settings),
                                        settings};
    Clipboard mine{myStore, modes};
    Clipboard other{otherStore, modes};
    WindowId bare = theirs.createHiddenWindow(NoEventMask);
    WindowProperty inbox{theirs.display(), bare.get(), atom("INBOX")};
};

TEST_F(XSelections, CarryTextInEveryPlaceAndType) {
    mine.copy({"SELECT", "CUT_BUFFER3", "UNUSUAL"}, "é 日本", nullptr);
    EXPECT_EQ(read(other, {"CLIPBOARD", "SECONDARY"}), std::nullopt);
    EXPECT_EQ(read(other, {"CLIPBOARD", "UNUSUAL"}), "é 日本");
    EXPECT_EQ(read(other, {"CUT_BUFFER0", "CUT_BUFFER3"}), "é # # ");
    EXPECT_EQ(read(mine, {"PRIMARY"}, Clipboard::Repertoire::latin1), "é # # ");
    for (const char* types : {"", "Text", "c,u", "i"}) {
        settings.utf8SelectTypes = types;
        EXPECT_EQ(read(other, {"PRIMARY"}), "é 日本") << types;
    }
    settings.utf8SelectTypes = "i18n,string";
    settings.i18nSelections = false;
    EXPECT_EQ(read(other, {"PRIMARY"}), "é # # ");

    modes.selectToClipboard = true;
    mine.copy({"SELECT"}, "second", nullptr);
    EXPECT_EQ(read(other, {"CLIPBOARD"}), "second");
    mine.clear({"CLIPBOARD", "CUT_BUFFER3"});
    EXPECT_EQ(read(other, {"CLIPBOARD", "CUT_BUFFER3"}), std::nullopt);
}

TEST_F(XSelections, AnswerTargetsTimestampAndMultiple) {
    const Atoms& atoms = ours.atoms();
    mine.copy({"PRIMARY"}, "text", nullptr);
    ASSERT_TRUE(request(atoms.targets));
    EXPECT_THAT(inbox.numbers(),
                testing::IsSupersetOf({atoms.utf8String, XA_STRING, atoms.multiple}));
    ASSERT_TRUE(request(atoms.timestamp));
    const Time since = inbox.numbers().at(0);
    EXPECT_TRUE(request(XA_STRING, since));
    EXPECT_FALSE(request(XA_STRING, since - 1));
    EXPECT_FALSE(request(XA_PIXMAP));

    const WindowProperty first{inbox.display, inbox.window, atom("FIRST")};
    inbox.setNumbers(atoms.atomPair, std::array{XA_STRING, first.name, XA_PIXMAP, atom("SECOND")});
    ASSERT_TRUE(request(atoms.multiple));
    EXPECT_THAT(inbox.numbers(), testing::ElementsAre(XA_STRING, first.name, None, None));
    EXPECT_EQ(first.bytes()->bytes, "text");
}

TEST_F(XSelections, RefuseWhatTheServerWillNotStore) {
    const Atoms& atoms = ours.atoms();
    mine.copy({"PRIMARY"}, "text", nullptr);
    constexpr Atom noSuchAtom = 0xfffffff;
    inbox.setNumbers(atoms.atomPair, std::array{XA_STRING, noSuchAtom});
    ASSERT_TRUE(request(atoms.multiple));
    EXPECT_THAT(inbox.numbers(), testing::ElementsAre(None, None));
}

TEST_F(XSelections, AnswerAnObsoleteRequestorExceptForMultiple) {
    const Atoms& atoms = ours.atoms();
    mine.copy({"PRIMARY"}, "text", nullptr);
    inbox.name = None;
    ASSERT_TRUE(request(XA_STRING));
    EXPECT_EQ((WindowProperty{inbox.display, inbox.window, XA_STRING}.bytes()->bytes), "text");
    WindowProperty{inbox.display, inbox.window, atoms.multiple}.setNumbers(
        atoms.atomPair, std::array{XA_STRING, atom("FIRST")});
    EXPECT_FALSE(request(atoms.multiple));
}

TEST_F(XSelections, SendLongTextInPiecesPastStalledAndDeadRequestors) {
    const std::string text = longText();
    mine.copy({"PRIMARY", "CUT_BUFFER0"}, text, nullptr);
    ASSERT_TRUE(request(ours.atoms().utf8String));
    EXPECT_EQ(inbox.bytes()->type, ours.atoms().incr);
    EXPECT_TRUE(read(other, {"PRIMARY"}) == text);

    inbox.remove();
    XConvertSelection(inbox.display, XA_PRIMARY, ours.atoms().utf8String, XA_STRING, inbox.window,
                      CurrentTime);
    bare = {};
    EXPECT_TRUE(read(other, {"PRIMARY"}) == text);
    EXPECT_EQ(read(other, {"CUT_BUFFER0"}), std::nullopt);
}

TEST_F(XSelections, GiveUpOnASilentOwnerAndKeepReadsInOrder) {
    mine.copy({"CUT_BUFFER0"}, "older", nullptr);
    XSetSelectionOwner(theirs.display(), XA_PRIMARY, bare.get(), CurrentTime);
    exchange();
    std::optional<std::string> first = "not yet answered";
    mine.read({"PRIMARY", "CUT_BUFFER0"}, Clipboard::Repertoire::unicode,
              [&first](auto text) { first = std::move(text); });
    EXPECT_EQ(read(mine, {"CUT_BUFFER0"}), "older");
    EXPECT_EQ(first, std::nullopt);
}

TEST_F(XSelections, TellOnceTheLastPlaceIsLost) {
    int losses = 0;
    mine.copy({"PRIMARY", "CLIPBOARD"}, "mine", [&losses] { ++losses; });
    exchange();
    other.copy({"PRIMARY"}, "theirs", nullptr);
    EXPECT_EQ(read(mine, {"PRIMARY"}), "theirs");
    EXPECT_EQ(losses, 0);
    other.copy({"CLIPBOARD"}, "theirs", nullptr);
    exchange();
    EXPECT_EQ(losses, 1);

    // A copy wins even if we have not yet heard that the selection was taken.
    mine.copy({"PRIMARY"}, "mine", nullptr);
    exchange();
    XSetSelectionOwner(theirs.display(), XA_PRIMARY, bare.get(), CurrentTime);
    XSync(theirs.display(), False);
    mine.copy({"PRIMARY"}, "again", [&losses] { ++losses; });
    EXPECT_EQ(read(other, {"PRIMARY"}), "again");
    EXPECT_EQ(losses, 1);
}

TEST_F(XSelections, KeepWhatTheSettingsSayAfterTheHighlightGoes) {
    for (const bool keep : {true, false}) {
        modes.keepSelection = keep;
        modes.keepClipboard = true;
        mine.copy({"PRIMARY", "CLIPBOARD"}, "kept", [] { ADD_FAILURE(); });
        exchange();
        mine.highlightDropped();
        EXPECT_EQ(read(other, {"PRIMARY"}).has_value(), keep);
        EXPECT_EQ(read(other, {"CLIPBOARD"}), "kept");
    }
    XSetSelectionOwner(theirs.display(), ours.atoms().clipboard, None, CurrentTime);
    EXPECT_EQ(read(mine, {"CLIPBOARD"}), "kept");
    modes.keepClipboard = false;
    EXPECT_EQ(read(mine, {"CLIPBOARD"}), std::nullopt);
}

} // namespace
} // namespace glass::x11
