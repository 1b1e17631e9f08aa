#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string_view>

namespace glass::grid {

/// Bytes that are appended in place. Unlike a string, it does not fill what it reserves.
class ByteStream {
public:
    static constexpr std::size_t longestVarint = 5;

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t capacity() const { return capacity_; }
    [[nodiscard]] std::string_view view() const { return {bytes_.get(), size_}; }

    /// Where up to `count` more bytes may be written; commit() then takes their end.
    char* reserve(std::size_t count) {
        if (size_ + count > capacity_) [[unlikely]] {
            reallocate(std::max(size_ + count, capacity_ * 2));
        }
        return bytes_.get() + size_;
    }
    void commit(const char* end) { size_ = end - bytes_.get(); }
    void truncate(std::size_t size) { size_ = size; }
    void shrinkToFit() { reallocate(size_); }

    static char* putVarint(char* out, std::uint32_t value) {
        for (; value >= 0x80; value >>= 7) {
            *out++ = static_cast<char>(value | 0x80);
        }
        *out++ = static_cast<char>(value);
        return out;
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
    void reallocate(std::size_t capacity) {
        auto moved = std::make_unique_for_overwrite<char[]>(capacity);
        std::copy_n(bytes_.get(), size_, moved.get());
        bytes_ = std::move(moved);
        capacity_ = capacity;
    }

    std::unique_ptr<char[]> bytes_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

} // namespace glass::grid
