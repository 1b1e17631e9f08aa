#pragma once

#include "vt/dispatch/control_table.hpp"

#include <span>

namespace glass::vt {

/// Another maker's control functions, which replace or add to the standard ones. They reach the
/// dialect's own state by naming its class as a parameter.
class Dialect {
public:
    virtual ~Dialect() = default;
    [[nodiscard]] virtual std::span<const Control> controls() const = 0;
    /// Called after a full reset of the terminal.
    virtual void reset() = 0;
};

} // namespace glass::vt
