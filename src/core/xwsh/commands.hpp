#pragma once

#include "vt/parser/sequence.hpp"
#include "vt/state.hpp"
#include "xwsh/iris_ansi.hpp"

/// The control functions that are xwsh's alone.
namespace glass::xwsh {

inline IrisAnsi& dialectOf(vt::State& state) {
    return static_cast<IrisAnsi&>(*state.dialect);
}

/// CSI Pv / y.
void runCommand(vt::State& state, const vt::Sequence& sequence);
/// DCS Pn .y Ps ST.
void takeDeviceString(vt::State& state, const vt::Sequence& sequence);
/// CSI 100 n to CSI 107 n; returns whether the request was one of those.
bool reportColour(vt::State& state, int request);

} // namespace glass::xwsh
