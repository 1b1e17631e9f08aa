#include "app/fake_platform.hpp"
#include "config/settings/selection_settings.hpp"
#include "io/event_loop.hpp"
#include "platform/clipboard.hpp"
#include "platform/selection_store.hpp"
#include "platform/selections.hpp"

#include <gmock/gmock.h>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace glass::app {
namespace {

/// Two panes, the first of which waits for a program that holds CLIPBOARD and does not answer.
class SelectionReads : public testing::Test {
protected:
    SelectionReads() {
        others->foreign = {{"PRIMARY", "primary"}, {"CLIPBOARD", "later"}};
        others->slow = true;
        read(*first, "CLIPBOARD");
        others->slow = false;
    }

    void read(platform::Clipboard& pane, const std::string& place) {
        pane.read({place}, platform::Repertoire::unicode,
                  [this](const std::optional<std::string>& text) {
                      answers.push_back(text.value_or("nothing"));
                  });
        runDry();
    }
    void runDry() {
        const io::SleepHook awake(loop, [] { return true; });
        for (int turn = 0; turn < 10; ++turn) {
            loop.turn();
        }
    }

    io::EventLoop loop;
    config::SelectionSettings settings;
    std::unique_ptr<FakeSelections> made = std::make_unique<FakeSelections>(loop);
    FakeSelections* others = made.get();
    platform::SelectionStore store{loop, std::move(made), settings};
    platform::ClipboardModes modes;
    std::optional<platform::Clipboard> first{std::in_place, store, modes};
    platform::Clipboard second{store, modes};
    std::vector<std::string> answers;
};

TEST_F(SelectionReads, AnotherPaneReadsOtherSelectionsAndOurOwnMeanwhile) {
    read(second, "PRIMARY");
    second.copy({"CLIPBOARD"}, "ours", {});
    read(second, "CLIPBOARD");
    EXPECT_THAT(answers, testing::ElementsAre("primary", "ours"));
}

TEST_F(SelectionReads, OnePanesStayInOrderAndOneProgramIsAskedOnceAtATime) {
    read(*first, "PRIMARY");
    read(second, "CLIPBOARD");
    EXPECT_THAT(answers, testing::IsEmpty());
    others->unanswered("slow");
    runDry();
    ASSERT_THAT(answers, testing::UnorderedElementsAre("slow", "primary", "later"));
    EXPECT_EQ(answers[0], "slow");
}

TEST_F(SelectionReads, APaneThatHasClosedHoldsUpNoNewOne) {
    read(*first, "PRIMARY");
    first.emplace(store, modes);
    read(*first, "PRIMARY");
    others->unanswered("slow");
    runDry();
    EXPECT_THAT(answers, testing::ElementsAre("primary"));
}

} // namespace
} // namespace glass::app
