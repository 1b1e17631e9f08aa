#include "app/actions/action_table.hpp"

#include "app/actions/topics.hpp"
#include "base/diagnostics.hpp"
#include "config/suggestion.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace glass::app {

std::span<const ActionTopic> actionTopics() {
    static const std::array topics{
        ActionTopic{"Typing", typingActions()},
        ActionTopic{"Selecting and pasting", selectionActions()},
        ActionTopic{"Using the text on the screen", screenTextActions()},
        ActionTopic{"Scrolling", scrollingActions()},
        ActionTopic{"Tabs and splits", paneActions()},
        ActionTopic{"Menus and bars", barActions()},
        ActionTopic{"Search, links and prompts", findingActions()},
        ActionTopic{"Fonts", fontActions()},
        ActionTopic{"The window", windowActions()},
        ActionTopic{"The terminal's modes", modeActions()},
        ActionTopic{"The keyboard's modes", keyboardActions()},
        ActionTopic{"The Tektronix window", tektronixActions()},
        ActionTopic{"The menu and gestures of xwsh", xwshInterfaceActions()},
        ActionTopic{"Processes", processActions()},
        ActionTopic{"Printing", printActions()},
    };
    return topics;
}

const Action* findAction(std::string_view name) {
    for (const ActionTopic& topic : actionTopics()) {
        if (const auto found = std::ranges::find(topic.actions, name, &Action::name);
            found != topic.actions.end()) {
            return &*found;
        }
    }
    return nullptr;
}

bool isIdle(const input::ActionCall& call, ActionScope& scope) {
    const Action* action = findAction(call.name);
    return action != nullptr && action->behaviour.applies != nullptr &&
           !action->behaviour.applies(scope, {call.arguments});
}

void performAction(std::string_view name, ActionScope& scope, const Invocation& invocation) {
    const Action* action = findAction(name);
    if (action != nullptr &&
        (action->behaviour.applies == nullptr || action->behaviour.applies(scope, invocation))) {
        action->behaviour.run(scope, invocation);
    }
}

void findUnknownActions(const input::TranslationTable& table, std::vector<std::string>& problems) {
    for (const input::ActionCall& call : table.actionCalls()) {
        if (findAction(call.name) != nullptr) {
            continue;
        }
        std::vector<std::string_view> names;
        for (const ActionTopic& topic : actionTopics()) {
            for (const Action& action : topic.actions) {
                names.push_back(action.name);
            }
        }
        const std::string_view closest = config::closestWord(call.name, names);
        const std::string problem =
            fmt::format("there is no action {}(){}", call.name,
                        closest.empty() ? "" : fmt::format("; did you mean {}()?", closest));
        if (std::ranges::find(problems, problem) == problems.end()) {
            problems.push_back(problem);
        }
    }
}

void warnOfBindings(std::string_view resource, const input::TranslationTable& table,
                    std::vector<std::string> problems) {
    findUnknownActions(table, problems);
    for (const std::string& problem : problems) {
        base::warn(fmt::format("{}: {}", resource, problem));
    }
}

} // namespace glass::app
