#pragma once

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

/// Calls a function whose parameters are, in any order, the occasion and any of `parts`. So a
/// function in a table says what it reads and changes, and can reach nothing else.
template <class Result, class... Parameters, class Parts, class Occasion>
[[gnu::always_inline]] inline Result inject(Result (*function)(Parameters&...),
                                            [[maybe_unused]] Parts& parts,
                                            [[maybe_unused]] const Occasion& occasion) {
    return function(injectedArgument<Parameters>(parts, occasion)...);
}

} // namespace glass::base
