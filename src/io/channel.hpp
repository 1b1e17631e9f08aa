#pragma once

#include "io/event_loop.hpp"
#include "io/transcoder.hpp"
#include "io/write_queue.hpp"

#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace glass::io {

/// Receives what a channel reads. It may call the channel's functions, but may destroy it only in
/// `ended`.
class Consumer {
public:
    virtual ~Consumer() = default;

    /// Returns how many bytes it took. Taking fewer ends the slice, and the rest is offered again
    /// in the next one. That comes after `Channel::resume` if the channel was paused, and otherwise
    /// at once.
    virtual std::size_t consume(std::string_view bytes) = 0;

    /// Called before control returns to the loop. `dry` means that there was nothing more to read.
    /// Otherwise another slice follows as soon as the channel is not paused.
    virtual void sliceEnded(bool dry) = 0;

    /// The other end has finished, and all that it wrote has been consumed. Called once.
    virtual void ended() = 0;
};

/// Both directions of a pty or a serial line.
class Channel {
public:
    /// Past this many bytes of unread replies, further ones are dropped.
    static constexpr std::size_t replyLimit = std::size_t{1} << 20;

    /// Makes the descriptor non-blocking, but does not own it. With a transcoder, the consumer and
    /// the writers see UTF-8.
    Channel(EventLoop& loop, int descriptor, Consumer& consumer,
            std::unique_ptr<Transcoder> transcoder = nullptr);

    /// For keys and pastes, which are never dropped.
    void write(std::string_view bytes);
    /// For answers to the program's requests, each of which is sent or dropped whole.
    ///
    /// Clients of kitty's graphics protocol ask first and enter raw mode afterwards, which discards
    /// any answer that has already come. So an answer of that protocol (an APC string), and those
    /// behind it, wait a while if the tty is in canonical mode, where they cannot be read anyway.
    void reply(std::string_view bytes);

    void pause();
    /// Reading goes on from the loop, never from within this call.
    void resume();
    [[nodiscard]] bool paused() const { return paused_; }

    /// Ends the channel once the output written so far has been read, even if a process still has
    /// the other end open.
    void finish();

private:
    enum class Input { more, dry, closed };

    std::string_view encoded(std::string_view bytes) {
        return transcoder_ ? transcoder_->encode(bytes) : bytes;
    }
    [[nodiscard]] bool isCanonical() const;
    void checkHeldReplies();
    void sendHeldReplies();
    void readSlice();
    Input fill();
    void schedule(bool atOnce);

    int descriptor_;
    Consumer& consumer_;
    std::unique_ptr<Transcoder> transcoder_;
    WriteQueue queue_;
    Watch watch_;
    Timer nextSlice_;

    /// Encoded replies that wait for the tty to leave canonical mode.
    std::string heldReplies_;
    Clock::time_point heldSince_;
    Timer nextModeCheck_;

    /// Read, but not yet consumed.
    std::string_view unread_;
    bool paused_ = false;
    bool closed_ = false;
    bool finishing_ = false;
    bool ended_ = false;
    std::size_t readSinceFinish_ = 0;
    std::array<char, 16384> buffer_;
};

} // namespace glass::io
