#include "vt/dispatch/operations.hpp"

#include "vt/state.hpp"

namespace glass::vt {

void Resets::soft() {
    state_.softReset();
}

void Resets::full() {
    state_.fullReset(true);
}

const Mode* ModeSwitches::find(ModeKind kind, int number) const {
    const Mode* mode = findMode(kind, number);
    return mode != nullptr && mode->level <= state_.conformance.level ? mode : nullptr;
}

bool ModeSwitches::get(const Mode& mode) const {
    return mode.access.get(state_);
}

void ModeSwitches::set(const Mode& mode, bool on) {
    if (mode.access.set != nullptr) {
        mode.access.set(state_, on);
    }
}

void StandardControls::run(const Sequence& sequence, ControlKind kind) {
    static const ControlTable standard;
    standard.find(kind, sequence.id)->handler(state_, sequence);
}

} // namespace glass::vt
