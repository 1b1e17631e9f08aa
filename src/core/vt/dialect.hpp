#pragma once

#include "vt/dispatch/control_table.hpp"

#include <span>

namespace glass::vt {

/// Another maker's control functions, which one terminal lays over the usual ones. Their handlers
/// find their own state in State::dialect.
class Dialect {
public:
    virtual ~Dialect() = default;
    [[nodiscard]] virtual std::span<const Control> controls() const = 0;
    /// Called after a full reset of the terminal.
    virtual void reset() = 0;
};

} // namespace glass::vt
