#pragma once

#include "app/actions/topics.hpp"
#include "app/parts.hpp"
#include "base/injection.hpp"

/// What a topic's file needs to write its table.
namespace glass::app {

/// An action made of a function whose parameters are the Invocation and any of the Parts.
template <auto Function>
constexpr Action::Behaviour act{
    [](Parts& parts, const Invocation& invocation) { base::inject(Function, parts, invocation); }};

/// A question for a menu, made of a function that names its parts as for act.
template <auto Function>
bool condition(Parts& parts, const Invocation& invocation) {
    return base::inject(Function, parts, invocation);
}

/// What a switch's setter is given.
struct Wish {
    bool on;
};

/// Reads on, off or toggle; warns of anything else, and then gives nothing.
std::optional<Wish> wishOf(std::string_view argument, bool present);

/// An action that takes on, off or toggle. Both functions name their parts as for act.
template <auto Get, auto Set>
constexpr Action::Behaviour toggle{
    [](Parts& parts, const Invocation& invocation) {
        if (const auto wish =
                wishOf(invocation.argument(0), base::inject(Get, parts, invocation))) {
            base::inject(Set, parts, *wish);
            parts.presenter.pacer.requestFrame();
        }
    },
    [](Parts& parts) { return base::inject(Get, parts, Invocation{}); }};

template <auto Member>
struct FlagAccess;

template <class Part, bool Part::* Member>
struct FlagAccess<Member> {
    static bool get(const Part& part) { return part.*Member; }
    static void set(Part& part, const Wish& wish) { part.*Member = wish.on; }
};

/// A switch that is one bool in one of the parts.
template <auto Member>
constexpr Action::Behaviour flag = toggle<FlagAccess<Member>::get, FlagAccess<Member>::set>;

template <vt::PrivateMode Number, bool Sense>
struct ModeAccess {
    static bool get(const vt::Terminal& terminal) { return terminal.mode(Number) == Sense; }
    static void set(vt::Terminal& terminal, const Wish& wish) {
        terminal.setMode(Number, wish.on == Sense);
    }
};

/// A switch that programs know as a private mode, or with `Sense` false as its opposite.
template <vt::PrivateMode Number, bool Sense = true>
constexpr Action::Behaviour mode =
    toggle<ModeAccess<Number, Sense>::get, ModeAccess<Number, Sense>::set>;

inline constexpr std::string_view onOff = "on/off/toggle";

} // namespace glass::app
