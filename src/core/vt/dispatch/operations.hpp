#pragma once

#include "vt/dispatch/control_table.hpp"
#include "vt/dispatch/mode_table.hpp"
#include "vt/parser/sequence.hpp"

/// Operations that span many parts of a terminal. A control function names one of these as it would
/// any other part, and so gets that operation and no access to the State behind it.
namespace glass::vt {

struct State;

class Resets {
public:
    explicit Resets(State& state) : state_(state) {}

    /// DECSTR.
    void soft();
    /// RIS, which clears the history too.
    void full();

private:
    State& state_;
};

/// Reads and sets the modes of the mode table.
class ModeSwitches {
public:
    explicit ModeSwitches(State& state) : state_(state) {}

    /// Returns null if the mode is unknown, or belongs to a higher conformance level.
    [[nodiscard]] const Mode* find(ModeKind kind, int number) const;
    [[nodiscard]] bool get(const Mode& mode) const;
    /// Does nothing to a mode that programs can only read.
    void set(const Mode& mode, bool on);

private:
    State& state_;
};

/// Lets a dialect's control function call the standard one that it replaces.
class StandardControls {
public:
    explicit StandardControls(State& state) : state_(state) {}

    /// The standard table must have a handler for the sequence.
    void run(const Sequence& sequence, ControlKind kind = ControlKind::csi);

private:
    State& state_;
};

} // namespace glass::vt
