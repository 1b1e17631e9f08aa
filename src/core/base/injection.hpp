#pragma once

#include <tuple>
#include <type_traits>

namespace glass::base {

template <class Parameter, class Parts, class Occasion>
Parameter& injectedArgument(Parts& parts, const Occasion& occasion) {
    if constexpr (std::is_same_v<Parameter, const Occasion>) {
        return occasion;
    } else {
        return parts.template part<std::remove_const_t<Parameter>>();
    }
}

template <class Wanted, class... Members>
constexpr bool tiesPart(const std::tuple<Members...>* /*group*/) {
    return (std::is_same_v<Wanted, Members> || ...);
}

/// Finds the member of type `Part` in the first of several std::tie groups that has one.
template <class Part, class Group, class... Later>
auto& findPart(const Group& group, const Later&... later) {
    if constexpr (tiesPart<Part&>(static_cast<const Group*>(nullptr))) {
        return std::get<Part&>(group);
    } else if constexpr (tiesPart<const Part&>(static_cast<const Group*>(nullptr))) {
        return std::get<const Part&>(group);
    } else {
        return findPart<Part>(later...);
    }
}

/// Calls `function`, choosing each argument by its type: it is either the `occasion` for the call,
/// such as a control sequence, or one of `parts`. A function's parameters thus show what it reads
/// and changes, and it can reach nothing else.
template <class Result, class... Parameters, class Parts, class Occasion>
[[gnu::always_inline]] inline Result inject(Result (*function)(Parameters&...),
                                            [[maybe_unused]] Parts& parts,
                                            [[maybe_unused]] const Occasion& occasion) {
    return function(injectedArgument<Parameters>(parts, occasion)...);
}

} // namespace glass::base
