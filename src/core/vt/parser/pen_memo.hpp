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

    /// Of a function that only sets and clears bits.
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

/// The short SGR sequences that came lately, by their bytes. They are half of what programs send,
/// and each program has only a few.
class PenMemo {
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
        /// No sequence has this key at first, since it has a bit that is only in final bytes.
        SequenceKey key = ~SequenceKey{0};
        PenChange change;
    };

    /// The factor was searched for, to keep the usual codes and the 256 colours apart.
    static std::size_t slotOf(SequenceKey key) {
        return key * 0x96a4524a6bff2d37 >> (64 - slotBits);
    }

    std::array<Entry, 1 << slotBits> entries_;
};

} // namespace glass::vt
