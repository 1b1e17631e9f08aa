#pragma once

#include "vt/dialect.hpp"
#include "vt/dispatch/control_table.hpp"
#include "xwsh/keyboard.hpp"

#include <optional>
#include <span>

namespace glass::xwsh {

/// What the dialect asks of the window, beyond vt's ports.
class DisplayPort {
public:
    virtual ~DisplayPort() = default;
    /// While the display is locked, the user cannot scroll it.
    virtual void setLocked(bool locked) = 0;
    virtual void setVisualBell(bool visual) = 0;
};

struct DialectOptions {
    /// Whether DA1 is answered, as a VT100 would answer it.
    bool vt100 = false;
    bool programsBindKeys = false;
};

/// The control functions in which SGI's iris-ansi terminal differs from xterm.
struct IrisAnsi final : vt::Dialect {
    IrisAnsi(DialectOptions chosen, Keyboard& keys, DisplayPort& port)
        : options(chosen), keyboard(keys), display(port) {}

    [[nodiscard]] std::span<const vt::Control> controls() const override;
    void reset() override;

    DialectOptions options;
    Keyboard& keyboard;
    DisplayPort& display;
    /// DECAWM as it was when the cursor was saved.
    std::optional<bool> savedAutoWrap;
};

} // namespace glass::xwsh
