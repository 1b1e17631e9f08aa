#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/dispatch/mode_table.hpp"
#include "vt/dispatch/operations.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/saved_cursors.hpp"
#include "vt/replies.hpp"

#include <algorithm>
#include <span>

namespace glass::vt {
namespace {

ModeKind kindOfModes(const Sequence& sequence) {
    return Spelling(sequence.id).view().starts_with('?') ? ModeKind::dec : ModeKind::ansi;
}

void setModes(const Sequence& sequence, ModeSwitches& modes) {
    for (const int number : sequence.parameters()) {
        if (const Mode* mode = modes.find(kindOfModes(sequence), number)) {
            modes.set(*mode, sequence.final() == 'h');
        }
    }
}

void saveModes(const Sequence& sequence, const ModeSwitches& modes, SavedModes& savedModes,
               SavedCursors& savedCursors) {
    for (const int number : sequence.parameters()) {
        if (number == 1048) {
            savedCursors.save();
        } else if (const Mode* mode = modes.find(ModeKind::dec, number)) {
            savedModes.values[number] = modes.get(*mode);
        }
    }
}

void restoreModes(const Sequence& sequence, ModeSwitches& modes, const SavedModes& savedModes,
                  SavedCursors& savedCursors) {
    for (const int number : sequence.parameters()) {
        const Mode* mode = modes.find(ModeKind::dec, number);
        const auto saved = savedModes.values.find(number);
        if (number == 1048) {
            savedCursors.restore();
        } else if (mode != nullptr && saved != savedModes.values.end() &&
                   saved->second != modes.get(*mode)) {
            modes.set(*mode, saved->second);
        }
    }
}

void reportMode(const Sequence& sequence, const ModeSwitches& modes, Replies& replies) {
    enum Answer { unknown, isSet, isReset, permanentlyReset = 4 };
    const ModeKind kind = kindOfModes(sequence);
    const int number = sequence.get(0);
    Answer answer =
        std::ranges::binary_search(inertModesOf(kind), number) ? permanentlyReset : unknown;
    if (const Mode* mode = modes.find(kind, number)) {
        answer = modes.get(*mode) ? isSet : isReset;
    }
    replies.csi("{}{};{}$y", kind == ModeKind::dec ? "?" : "", number, int{answer});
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
