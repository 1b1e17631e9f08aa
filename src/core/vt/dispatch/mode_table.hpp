#pragma once

#include <span>
#include <string_view>

namespace glass::vt {

struct State;

/// One mode of SM or DECSET. Setting, saving, DECRQM and the manual all go by these rows.
struct Mode {
    struct Access {
        bool (*get)(State&) = nullptr;
        /// Null if programs can only read it.
        void (*set)(State&, bool) = nullptr;
    };

    int number;
    std::string_view mnemonic;
    std::string_view summary;
    Access access;
    /// The first conformance level that has it.
    int level = 1;
};

enum class ModeKind { ansi, dec };

std::span<const Mode> modesOf(ModeKind kind);
const Mode* findMode(ModeKind kind, int number);

/// Modes of ECMA-48 and of DEC's terminals that have no meaning here, and are reported as
/// permanently reset.
std::span<const int> inertModesOf(ModeKind kind);

} // namespace glass::vt
