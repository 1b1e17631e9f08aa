#pragma once

#include "app/actions/action_scope.hpp"
#include "app/actions/action_table.hpp"
#include "app/actions/topics.hpp"
#include "app/invocation.hpp"
#include "app/window/frame_pacer.hpp"
#include "base/injection.hpp"
#include "vt/modes.hpp"
#include "vt/terminal.hpp"

#include <optional>
#include <string_view>

/// What a topic's file needs to write its table.
namespace glass::app {

/// An action made of a function whose parameters are the Invocation and any parts of its
/// ActionScope.
template <auto Function>
constexpr Action::Behaviour act{[](ActionScope& scope, const Invocation& invocation) {
    base::inject(Function, scope, invocation);
}};

/// A question for a menu, made of a function that names its parts as for act.
template <auto Function>
bool condition(ActionScope& scope, const Invocation& invocation) {
    return base::inject(Function, scope, invocation);
}

/// What the setter of a switch is given.
struct NewState {
    bool on;
};

/// Reads on, off or toggle; warns of anything else, and then gives nothing.
std::optional<NewState> parseSwitch(std::string_view argument, bool present);

/// An action that takes on, off or toggle. Both functions name their parts as for act.
template <auto Get, auto Set>
constexpr Action::Behaviour toggle{
    [](ActionScope& scope, const Invocation& invocation) {
        if (const auto state =
                parseSwitch(invocation.argument(0), base::inject(Get, scope, invocation))) {
            base::inject(Set, scope, *state);
            scope.part<FramePacer>().requestFrame();
        }
    },
    [](ActionScope& scope) { return base::inject(Get, scope, Invocation{}); }};

template <auto Member>
struct FlagAccess;

template <class Part, bool Part::* Member>
struct FlagAccess<Member> {
    static bool get(const Part& part) { return part.*Member; }
    static void set(Part& part, const NewState& state) { part.*Member = state.on; }
};

/// A switch that is one bool in one of the parts.
template <auto Member>
constexpr Action::Behaviour flag = toggle<FlagAccess<Member>::get, FlagAccess<Member>::set>;

template <vt::PrivateMode Number, bool Sense>
struct ModeAccess {
    static bool get(const vt::Terminal& terminal) { return terminal.mode(Number) == Sense; }
    static void set(vt::Terminal& terminal, const NewState& state) {
        terminal.setMode(Number, state.on == Sense);
    }
};

/// A switch that programs know as a private mode, or with `Sense` false as its opposite.
template <vt::PrivateMode Number, bool Sense = true>
constexpr Action::Behaviour mode =
    toggle<ModeAccess<Number, Sense>::get, ModeAccess<Number, Sense>::set>;

inline constexpr std::string_view onOff = "on/off/toggle";

} // namespace glass::app
