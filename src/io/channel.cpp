#include "io/channel.hpp"

#include <cerrno>
#include <fcntl.h>

namespace glass::io {
namespace {

/// How long key presses may wait behind a flood of output.
constexpr std::chrono::milliseconds sliceLength{1};

/// More than a pty can hold: anything past this comes from a process that outlived the child.
constexpr std::size_t lastOutputLimit = std::size_t{256} * 1024;

} // namespace

Channel::Channel(EventLoop& loop, int descriptor, Consumer& consumer,
                 std::unique_ptr<Transcoder> transcoder)
    : descriptor_(descriptor), consumer_(consumer), transcoder_(std::move(transcoder)),
      queue_(loop, descriptor), watch_(loop, descriptor, [this](Readiness) { readSlice(); }),
      nextSlice_(loop, [this] { readSlice(); }) {
    fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_NONBLOCK);
}

void Channel::pause() {
    paused_ = true;
    schedule(false);
}

void Channel::resume() {
    if (std::exchange(paused_, false)) {
        schedule(true);
    }
}

void Channel::finish() {
    finishing_ = true;
    schedule(true);
}

void Channel::readSlice() {
    const Clock::time_point deadline = Clock::now() + sliceLength;
    Input input = Input::more;
    while (!unread_.empty() || (input = fill()) == Input::more) {
        if (!unread_.empty()) {
            unread_.remove_prefix(consumer_.consume(unread_));
        }
        if (paused_ || !unread_.empty() || Clock::now() >= deadline) {
            break;
        }
    }
    const bool dry = input != Input::more;
    schedule(!dry);
    consumer_.sliceEnded(dry);

    const bool finished = finishing_ && (dry || readSinceFinish_ > lastOutputLimit);
    if ((closed_ || finished) && !std::exchange(ended_, true)) {
        consumer_.ended();
    }
}

Channel::Input Channel::fill() {
    const ssize_t count = ::read(descriptor_, buffer_.data(), buffer_.size());
    if (count > 0) {
        unread_ = {buffer_.data(), static_cast<std::size_t>(count)};
        readSinceFinish_ += finishing_ ? unread_.size() : 0;
        if (transcoder_) {
            unread_ = transcoder_->decode(unread_);
        }
        return Input::more;
    }
    if (count < 0 && (errno == EAGAIN || errno == EINTR)) {
        return Input::dry;
    }
    // With ICANON, an end-of-file character reads as nothing. A line that has hung up is no tty.
    if (count == 0 && isatty(descriptor_) != 0) {
        return Input::dry;
    }
    // A pty says EIO where a pipe would say end of file.
    closed_ = true;
    queue_.abandon();
    return Input::closed;
}

void Channel::schedule(bool atOnce) {
    const bool reading = !paused_ && !closed_;
    watch_.wantRead(reading && !atOnce);
    if (reading && atOnce) {
        nextSlice_.startAt({});
    } else {
        nextSlice_.stop();
    }
}

} // namespace glass::io
