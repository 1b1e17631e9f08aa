#pragma once

#include "input/events.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::input {

/// What xwsh's left button can be made to do.
enum class SelectFunction { begin, beginExtending, drag, nothing, url, filter1, filter2, filter3 };

/// One of the resources selectDownMap, selectDragMap and selectUpMap.
class SelectMap {
public:
    /// Reads entries such as `Control+Shift: func("DoFilter2");`. Skips each bad one, and adds a
    /// message that quotes it to `problems`.
    SelectMap(std::string_view text, std::vector<std::string>& problems);

    /// Returns the function that is bound to exactly this combination of Shift, Control and Alt.
    [[nodiscard]] std::optional<SelectFunction> find(const Modifiers& held) const;

private:
    /// The index has one bit for each modifier.
    std::optional<SelectFunction> functions_[8];
};

} // namespace glass::input
