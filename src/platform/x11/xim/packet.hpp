#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace glass::x11::xim {

/// The messages of the Input Method Protocol that we send or heed.
enum class Opcode : std::uint8_t {
    connect = 1,
    connectReply = 2,
    disconnect = 3,
    error = 20,
    open = 30,
    openReply = 31,
    close = 32,
    registerTriggerKeys = 34,
    triggerNotify = 35,
    triggerNotifyReply = 36,
    setEventMask = 37,
    encodingNegotiation = 38,
    encodingNegotiationReply = 39,
    getImValues = 44,
    getImValuesReply = 45,
    createIc = 50,
    createIcReply = 51,
    destroyIc = 52,
    setIcValues = 54,
    setIcFocus = 58,
    unsetIcFocus = 59,
    forwardEvent = 60,
    sync = 61,
    syncReply = 62,
    commit = 63,
};

/// What fills `size` bytes up to a multiple of four.
constexpr std::size_t paddingAfter(std::size_t size) {
    return -size % 4;
}

/// Builds a part of a message, in our byte order: the client chooses it.
class Writer {
public:
    Writer& card8(std::uint64_t value) { return put(static_cast<std::uint8_t>(value)); }
    Writer& card16(std::uint64_t value) { return put(static_cast<std::uint16_t>(value)); }
    Writer& card32(std::uint64_t value) { return put(static_cast<std::uint32_t>(value)); }
    Writer& bytes(std::string_view more) {
        bytes_ += more;
        return *this;
    }
    /// The length in 16 bits, and then the bytes.
    Writer& counted(std::string_view more) { return card16(more.size()).bytes(more); }
    Writer& pad() { return bytes(std::string(paddingAfter(bytes_.size()), '\0')); }

    [[nodiscard]] const std::string& text() const { return bytes_; }

private:
    template <class Number>
    Writer& put(Number value) {
        return bytes({reinterpret_cast<const char*>(&value), sizeof value});
    }

    std::string bytes_;
};

/// Takes a message apart. Past its end there are zeros, so a short one does no harm.
class Reader {
public:
    explicit Reader(std::string_view bytes) : rest_(bytes) {}

    std::uint8_t card8() { return get<std::uint8_t>(); }
    std::uint16_t card16() { return get<std::uint16_t>(); }
    std::uint32_t card32() { return get<std::uint32_t>(); }
    std::string_view bytes(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }
    std::string_view counted() { return bytes(card16()); }
    Reader& skip(std::size_t count) {
        bytes(count);
        return *this;
    }

    [[nodiscard]] bool empty() const { return rest_.empty(); }

private:
    template <class Number>
    Number get() {
        Number value = 0;
        bytes(sizeof value).copy(reinterpret_cast<char*>(&value), sizeof value);
        return value;
    }

    std::string_view rest_;
};

} // namespace glass::x11::xim
