#pragma once

#include "io/event_loop.hpp"

#include <chrono>
#include <cstddef>
#include <deque>
#include <functional>
#include <string>
#include <string_view>

namespace glass::io {

/// Writes to a non-blocking descriptor in order: at once if it can, and otherwise from the loop.
/// After an error everything is discarded.
class WriteQueue {
public:
    /// `onEmpty` is called from the loop when a backlog is gone, and may destroy the queue.
    WriteQueue(EventLoop& loop, int descriptor, std::function<void()> onEmpty = {});
    WriteQueue(const WriteQueue&) = delete;
    WriteQueue& operator=(const WriteQueue&) = delete;

    void write(std::string_view bytes) { enqueue(bytes, false); }
    /// Drops all of the bytes, and returns false, if more than `limit` bytes written in this way
    /// would be waiting.
    bool writeWithin(std::size_t limit, std::string_view bytes);

    /// Blocks until all is written, or until the reader has taken nothing for the time `patience`.
    void flush(std::chrono::milliseconds patience);
    /// Leaves the backlog to the loop, which goes on writing it for as long as flush() would.
    void handOver(EventLoop& loop, std::chrono::milliseconds patience);
    /// Discards the backlog and all later writes.
    void abandon();

    [[nodiscard]] bool empty() const { return chunks_.empty(); }
    [[nodiscard]] bool broken() const { return broken_; }

private:
    class Backlog;

    struct Chunk {
        std::string bytes;
        bool limited;
    };

    void enqueue(std::string_view bytes, bool limited);
    std::size_t send(std::string_view bytes);
    void sendOldest();

    int descriptor_;
    std::deque<Chunk> chunks_;
    /// How much of the oldest chunk has been written.
    std::size_t sent_ = 0;
    std::size_t limitedBytes_ = 0;
    bool broken_ = false;
    Watch watch_;
};

} // namespace glass::io
