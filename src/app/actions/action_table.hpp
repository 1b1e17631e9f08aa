#pragma once

#include "app/invocation.hpp"
#include "app/run.hpp"
#include "input/bindings/translations.hpp"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::app {

struct ActionScope;

/// What a binding or a menu entry can do.
struct Action {
    struct Behaviour {
        void (*run)(ActionScope&, const Invocation&);
        /// For an action that takes on, off or toggle: which of them holds.
        bool (*isOn)(ActionScope&) = nullptr;
        /// For an action whose arguments choose: whether a menu checks the entry with these.
        bool (*isChosen)(ActionScope&, const Invocation&) = nullptr;
        /// Whether a menu lets the entry with these arguments be chosen; it does if this is null.
        bool (*isOffered)(ActionScope&, const Invocation&) = nullptr;
        /// Whether it has anything to do now; it has if this is null. If not, it does not run, a
        /// menu does not offer it, and its key goes on to the next binding or to the program.
        bool (*applies)(ActionScope&, const Invocation&) = nullptr;
    };

    std::string_view name;
    /// For the manual, as it would stand between the brackets.
    std::string_view parameters;
    std::string_view summary;
    Behaviour behaviour;
};

struct ActionTopic {
    std::string_view title;
    std::span<const Action> actions;
};

std::span<const ActionTopic> actionTopics();
/// Null if there is none of that name.
const Action* findAction(std::string_view name);

bool isIdle(const input::ActionCall& call, ActionScope& scope);
/// Does nothing for an unknown name, which was warned of when it was read.
void performAction(std::string_view name, ActionScope& scope, const Invocation& invocation);

/// Adds a message to `problems` for each action that the table calls and that does not exist.
void findUnknownActions(const input::TranslationTable& table, std::vector<std::string>& problems);

/// Warns of the problems that a resource's bindings were read with, and of their unknown actions.
void warnOfBindings(std::string_view resource, const input::TranslationTable& table,
                    std::vector<std::string> problems);

} // namespace glass::app
