#pragma once

#include "vt/parser/sequence.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace glass::vt {

struct State;

enum class ControlKind : std::uint8_t { c0, escape, csi, dcs, osc, apc, vt52 };

/// One control function: how it is spelled, what it is called, and what it does.
struct Control {
    using Handler = void (*)(State&, const Sequence&);

    struct Key {
        ControlKind kind;
        /// For an OSC, its number, or letterOsc plus its letter. For an APC, its first byte.
        SequenceId id;
    };
    static constexpr SequenceId letterOsc = 1 << 16;
    /// After the first intermediate of an escape sequence, this stands for whatever follows.
    static constexpr char anyDesignator = '\x7f';

    Key key;
    std::string_view mnemonic;
    std::string_view summary;
    /// This is null if the sequence is recognised but ignored. The manual lists it as such.
    Handler handler;
    /// The first conformance level that has it.
    int level = 1;
    /// Whether a colon among its parameters is allowed.
    bool takesSubParameters = false;
    /// Whether the handler is called as the string begins, to make a StringReceiver for it.
    bool streams = false;
};

struct ControlFamily {
    std::string_view title;
    std::span<const Control> controls;
};

std::span<const ControlFamily> controlFamilies();

/// Finds a control function by its spelling.
class ControlTable {
public:
    ControlTable();

    /// Adds rows, which replace those of the same spelling.
    void overlay(std::span<const Control> controls);

    [[nodiscard]] const Control* find(ControlKind kind, SequenceId id) const {
        if (isPlainCsi(kind, id)) [[likely]] {
            return plainCsi_[id];
        }
        for (std::size_t slot = slotOf(kind, id);; slot = (slot + 1) % slots_.size()) {
            const Control* control = slots_[slot];
            if (control == nullptr || (control->key.id == id && control->key.kind == kind)) {
                return control;
            }
        }
    }

    /// Finds an escape sequence. One that designates a character set is found by its first
    /// intermediate alone.
    [[nodiscard]] const Control* findEscape(SequenceId id) const {
        SequenceId first = id;
        while (first > 0xff) {
            first >>= 8;
        }
        const Control* designation = id > 0xff ? designations_[first % 16] : nullptr;
        return designation != nullptr ? designation : find(ControlKind::escape, id);
    }

private:
    static constexpr int slotBits = 10;

    static bool isPlainCsi(ControlKind kind, SequenceId id) {
        return kind == ControlKind::csi && id < 0x80;
    }
    static std::size_t slotOf(ControlKind kind, SequenceId id) {
        return ((id + (static_cast<std::uint32_t>(kind) << 28)) * 0x9e3779b1U) >> (32 - slotBits);
    }

    std::array<const Control*, 1 << slotBits> slots_{};
    /// Most sequences are a CSI with nothing but a final byte, which needs no hashing.
    std::array<const Control*, 0x80> plainCsi_{};
    std::array<const Control*, 16> designations_{};
};

} // namespace glass::vt
