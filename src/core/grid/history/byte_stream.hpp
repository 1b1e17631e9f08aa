#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>

namespace glass::grid {

/// A growing byte buffer that is written in place. Unlike a string, it does not zero what it
/// reserves.
class ByteStream {
public:
    static constexpr std::size_t longestVarint = 5;
    static constexpr std::size_t shortVarints = 1 << 14;

    ByteStream() = default;
    ByteStream(ByteStream&&) = default;
    ByteStream& operator=(ByteStream&&) = default;

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t capacity() const { return capacity_; }
    [[nodiscard]] std::string_view view() const { return {bytes_.get(), size_}; }

    /// Returns room for up to `count` more bytes. Pass the end of what was written to commit().
    [[gnu::always_inline]] char* reserve(std::size_t count) {
        if (size_ + count > capacity_) [[unlikely]] {
            reallocate(std::max(size_ + count, capacity_ * 2));
        }
        return bytes_.get() + size_;
    }
    void commit(const char* end) { size_ = end - bytes_.get(); }
    void truncate(std::size_t size) { size_ = size; }
    void shrinkToFit() { reallocate(size_); }
    /// Like shrinkToFit(), but moves the bytes into `place`, which has room for exactly size()
    /// bytes.
    void moveTo(std::shared_ptr<char[]> place) { moveTo(std::move(place), size_); }

    static char* putVarint(char* out, std::uint32_t value) {
        for (; value >= 0x80; value >>= 7) {
            *out++ = static_cast<char>(value | 0x80);
        }
        *out++ = static_cast<char>(value);
        return out;
    }
    /// Writes a varint below shortVarints without a branch. It always stores two bytes.
    static char* putShortVarint(char* out, std::uint32_t value) {
        const std::uint32_t more = value >= 0x80 ? 1 : 0;
        out[0] = static_cast<char>(value | more << 7);
        out[1] = static_cast<char>(value >> 7);
        return out + 1 + more;
    }
    static std::uint32_t takeVarint(std::string_view& in) {
        std::uint32_t value = 0;
        for (int shift = 0;; shift += 7) {
            const auto byte = static_cast<unsigned char>(in.front());
            in.remove_prefix(1);
            value |= (byte & 0x7fU) << shift;
            if (byte < 0x80) {
                return value;
            }
        }
    }

private:
    [[gnu::noinline]] void reallocate(std::size_t capacity) {
        moveTo(std::make_unique_for_overwrite<char[]>(capacity), capacity);
    }
    void moveTo(std::shared_ptr<char[]> place, std::size_t capacity) {
        std::copy_n(bytes_.get(), size_, place.get());
        bytes_ = std::move(place);
        capacity_ = capacity;
    }

    /// The pointer is shared only so that it can keep a slab alive, together with the slab's other
    /// pieces.
    std::shared_ptr<char[]> bytes_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

} // namespace glass::grid
