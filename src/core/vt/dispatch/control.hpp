#pragma once

#include "base/injection.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/dispatch/families.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/registers.hpp"
#include "vt/state.hpp"

#include <cstddef>
#include <string_view>

/// The helpers with which each file under controls/ writes its table.
namespace glass::vt {

/// Makes a handler of a function whose parameters are the sequence and parts of the State, in any
/// order. So each control function says what it reads and changes, and can reach nothing else.
template <auto Function>
void run(State& state, const Sequence& sequence) {
    base::inject(Function, state, sequence);
}

/// Like run(), for a function that works on the whole screen or waits for the window system. One
/// read can hold thousands of these, so the terminal stops after a few to handle keys and draw.
template <auto Function>
void runSlow(State& state, const Sequence& sequence) {
    constexpr std::size_t mostInARow = 32;
    run<Function>(state, sequence);
    state.flow.noteEffort(Flow::effortBeforeBreak / mostInARow);
}

constexpr Control::Key c0(char code) {
    return {ControlKind::c0, static_cast<SequenceId>(code)};
}
constexpr Control::Key esc(std::string_view bytes) {
    return {ControlKind::escape, sequenceId(bytes)};
}
constexpr Control::Key csi(std::string_view bytes) {
    return {ControlKind::csi, sequenceId(bytes)};
}
constexpr Control::Key dcs(std::string_view bytes) {
    return {ControlKind::dcs, sequenceId(bytes)};
}
constexpr Control::Key osc(int number) {
    return {ControlKind::osc, static_cast<SequenceId>(number)};
}
constexpr Control::Key oscLetter(char letter) {
    return {ControlKind::osc, Control::letterOsc + static_cast<SequenceId>(letter)};
}
constexpr Control::Key apc(char letter) {
    return {ControlKind::apc, static_cast<SequenceId>(letter)};
}

constexpr Control streaming(Control control) {
    control.streams = true;
    return control;
}

} // namespace glass::vt
