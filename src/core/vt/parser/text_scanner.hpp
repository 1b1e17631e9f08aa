#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>

namespace glass::vt {

/// Finds the runs of text in a block of input, with vector instructions.
///
/// One pass marks every byte that is not printable ASCII in a bit set. Finding the end of a run is
/// then a shift and a count of zeros, which costs as little for the short runs between escapes as
/// for long ones.
class TextScanner {
public:
    static constexpr std::size_t largestBlock = 4096;
    /// How many zeros follow the block. They stop any loop, and vectors may be loaded from them.
    static constexpr std::size_t padding = 64;

    /// Returns a copy of the block, which is not empty, followed by the padding.
    std::string_view scan(std::string_view block);

    /// Counts the printable ASCII bytes from `place`, which points into the copy.
    [[nodiscard]] std::size_t runLength(const char* place) const {
        const std::size_t offset = place - block_.data();
        // Loading the bits from a byte boundary means that a short run needs no branch at the end
        // of a word.
        std::uint64_t near = 0;
        std::memcpy(&near, reinterpret_cast<const char*>(stops_.data()) + offset / 8, sizeof near);
        if (near >>= offset % 8; near != 0) [[likely]] {
            return static_cast<unsigned>(std::countr_zero(near));
        }
        std::size_t word = offset / 64 + 1;
        while (stops_[word] == 0) {
            ++word;
        }
        return word * 64 + std::countr_zero(stops_[word]) - offset;
    }

    static constexpr std::size_t mostLines = largestBlock / 2;
    /// Finds consecutive runs from `place` that each end in CR LF and are no longer than `longest`.
    /// They are put in `lines`, which must have room for mostLines.
    std::span<const std::string_view> findLines(const char* place, std::size_t longest,
                                                std::string_view* lines) const;

    struct Decoded {
        std::u32string_view codes;
        std::size_t bytes;
    };
    /// Decodes UTF-8 from a place on. It stops at or before a control or an ill-formed sequence.
    Decoded decodeText(const char* place);

    struct Measured {
        std::size_t bytes;
        int columns;
    };
    /// Measures the text that decodeText() would read, for as long as it fits in `room` and each
    /// character has a settled width.
    static Measured measureText(const char* place, int room);

private:
    alignas(64) std::array<char, largestBlock + padding> block_{};
    std::array<std::uint64_t, largestBlock / 64 + 2> stops_{};
    std::array<char32_t, 512> codes_{};
};

} // namespace glass::vt
