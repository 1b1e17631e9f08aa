#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace glass::vt {

/// A sequence's prefix, intermediates and final byte in one integer, the final byte lowest.
using SequenceId = std::uint32_t;

constexpr SequenceId sequenceId(std::string_view bytes) {
    SequenceId id = 0;
    for (const char byte : bytes) {
        id = id << 8 | static_cast<unsigned char>(byte);
    }
    return id;
}

/// The bytes of an id.
class Spelling {
public:
    explicit Spelling(SequenceId id) : skipped_(std::countl_zero(id) / 8) {
        for (std::size_t i = 0; i < bytes_.size(); ++i) {
            bytes_[i] = static_cast<char>(id >> (24 - 8 * i));
        }
    }
    [[nodiscard]] std::string_view view() const {
        return {bytes_.begin() + skipped_, bytes_.end()};
    }

private:
    std::array<char, sizeof(SequenceId)> bytes_{};
    int skipped_;
};

/// A control function as it was received.
struct Sequence {
    static constexpr int mostParameters = 32;
    static constexpr int largestParameter = 65535;
    static constexpr int omitted = -1;

    SequenceId id = 0;
    int count = 0;
    /// Bit n is set if a colon, and not a semicolon, stood before parameter n.
    std::uint64_t colons = 0;
    /// The extra element at the end takes the excess parameters, which are ignored.
    std::array<int, mostParameters + 1> values{};
    /// The text of a control string.
    std::string_view payload;
    /// Whether BEL ended the string, which a reply then imitates.
    bool endedByBell = false;

    [[nodiscard]] char final() const { return static_cast<char>(id & 0xff); }
    [[nodiscard]] std::span<const int> parameters() const {
        return {values.data(), static_cast<std::size_t>(count)};
    }
    [[nodiscard]] int get(int index, int fallback = 0) const {
        return index < count && values[index] != omitted ? values[index] : fallback;
    }
    /// Reads a count or a position, for which 0 also means the default.
    [[nodiscard]] int positive(int index, int fallback = 1) const {
        return index < count && values[index] > 0 ? values[index] : fallback;
    }
    [[nodiscard]] bool isSubParameter(int index) const {
        return index < count && (colons >> index & 1) != 0;
    }
};

} // namespace glass::vt
