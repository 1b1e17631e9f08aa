#pragma once

#include "grid/rows/style.hpp"
#include "vt/parser/parser_handler.hpp"

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace glass::vt {

/// What SGR does to a pen, as masks. Which codes come next cannot be predicted, so applying them
/// must not branch.
struct PenChange {
    grid::Style kept;
    grid::Style set;

    /// Records the effect of a function that only sets and clears bits of the pen.
    template <class Function>
    static constexpr PenChange of(Function change) {
        const auto applyTo = [&change](std::uint32_t word) {
            auto pen = std::bit_cast<grid::Style>(std::array{word, word, word});
            change(pen);
            return pen;
        };
        return {applyTo(~0U), applyTo(0)};
    }
};

/// Caches the effect of recent short SGR sequences, keyed by their bytes. SGR is half of what
/// programs send, and each program uses only a few.
class SgrCache {
public:
    /// Returns false if the sequence is not known.
    [[gnu::always_inline]] bool apply(SequenceKey key, grid::Style& pen) const {
        const Entry& entry = entries_[slotOf(key)];
        if (entry.key != key) [[unlikely]] {
            return false;
        }
        pen.mask(entry.change.kept, entry.change.set);
        return true;
    }
    void add(SequenceKey key, const PenChange& change) { entries_[slotOf(key)] = {key, change}; }

private:
    static constexpr int slotBits = 10;

    struct Entry {
        /// The initial key matches no sequence, since each of its bytes has the bit that only a
        /// final byte has.
        SequenceKey key = ~SequenceKey{0};
        PenChange change;
    };

    /// The multiplier was found by a search, so that the usual codes and the 256 colours rarely
    /// collide.
    static std::size_t slotOf(SequenceKey key) {
        return key * 0x96a4524a6bff2d37 >> (64 - slotBits);
    }

    std::array<Entry, 1 << slotBits> entries_;
};

} // namespace glass::vt
