#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/dispatch/mode_table.hpp"
#include "vt/parser/sequence.hpp"

#include <algorithm>
#include <span>

namespace glass::vt {
namespace {

ModeKind kindOfModes(const Sequence& sequence) {
    return Spelling(sequence.id).view().starts_with('?') ? ModeKind::dec : ModeKind::ansi;
}

const Mode* availableMode(const State& state, ModeKind kind, int number) {
    const Mode* mode = findMode(kind, number);
    return mode != nullptr && mode->level <= state.conformance.level ? mode : nullptr;
}

void setModes(const Sequence& sequence, State& state) {
    for (const int number : sequence.parameters()) {
        const Mode* mode = availableMode(state, kindOfModes(sequence), number);
        if (mode != nullptr && mode->access.set != nullptr) {
            mode->access.set(state, sequence.final() == 'h');
        }
    }
}

void saveModes(const Sequence& sequence, State& state) {
    for (const int number : sequence.parameters()) {
        if (number == 1048) {
            state.savedCursors.save();
        } else if (const Mode* mode = availableMode(state, ModeKind::dec, number)) {
            state.savedModes.values[number] = mode->access.get(state);
        }
    }
}

void restoreModes(const Sequence& sequence, State& state) {
    for (const int number : sequence.parameters()) {
        const Mode* mode = availableMode(state, ModeKind::dec, number);
        const auto saved = state.savedModes.values.find(number);
        if (number == 1048) {
            state.savedCursors.restore();
        } else if (mode != nullptr && mode->access.set != nullptr &&
                   saved != state.savedModes.values.end() &&
                   saved->second != mode->access.get(state)) {
            mode->access.set(state, saved->second);
        }
    }
}

void reportMode(const Sequence& sequence, State& state) {
    enum Answer { unknown, isSet, isReset, permanentlyReset = 4 };
    const ModeKind kind = kindOfModes(sequence);
    const int number = sequence.get(0);
    Answer answer =
        std::ranges::binary_search(inertModesOf(kind), number) ? permanentlyReset : unknown;
    if (const Mode* mode = availableMode(state, kind, number)) {
        answer = mode->access.get(state) ? isSet : isReset;
    }
    state.replies.csi("{}{};{}$y", kind == ModeKind::dec ? "?" : "", number, int{answer});
}

constexpr Control modeControlTable[] = {
    {csi("h"), "SM", "Set ANSI modes", run<setModes>},
    {csi("l"), "RM", "Reset ANSI modes", run<setModes>},
    {csi("?h"), "DECSET", "Set private modes", run<setModes>},
    {csi("?l"), "DECRST", "Reset private modes", run<setModes>},
    {csi("?s"), "XTSAVE", "Save private modes", run<saveModes>},
    {csi("?r"), "XTRESTORE", "Restore private modes", run<restoreModes>},
    {csi("$p"), "DECRQM", "Report an ANSI mode", run<reportMode>, 3},
    {csi("?$p"), "DECRQM", "Report a private mode", run<reportMode>, 3},
};

} // namespace

std::span<const Control> modeControls() {
    return modeControlTable;
}

} // namespace glass::vt
