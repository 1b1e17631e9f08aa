#include "io/channel.hpp"

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>
#include <utility>

namespace glass::io {
namespace {

/// How long key presses may wait behind a flood of output.
constexpr std::chrono::milliseconds sliceLength{1};

/// More than a pty can hold: anything past this comes from a process that outlived the child.
constexpr std::size_t lastOutputLimit = std::size_t{256} * 1024;

/// Replies are held for no longer than this, which lets a program change modes on a busy machine.
constexpr std::chrono::seconds longestHold{1};
/// No more bytes of replies are held than fit in a tty's input buffer.
constexpr std::size_t mostHeldBytes = 4096;
/// No event announces a change of the tty's mode, so it is polled: at first this often, and later
/// less.
constexpr std::chrono::milliseconds firstModeCheck{1};

} // namespace

Channel::Channel(EventLoop& loop, int descriptor, Consumer& consumer,
                 std::unique_ptr<Transcoder> transcoder)
    : descriptor_(descriptor), consumer_(consumer), transcoder_(std::move(transcoder)),
      queue_(loop, descriptor), watch_(loop, descriptor, [this](Readiness) { readSlice(); }),
      nextSlice_(loop, [this] { readSlice(); }),
      nextModeCheck_(loop, [this] { checkHeldReplies(); }) {
    fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_NONBLOCK);
}

void Channel::write(std::string_view bytes) {
    sendHeldReplies();
    queue_.write(encoded(bytes));
}

void Channel::reply(std::string_view bytes) {
    if (heldReplies_.empty()) {
        if (!bytes.starts_with("\033_") || !isCanonical()) {
            queue_.writeWithin(replyLimit, encoded(bytes));
            return;
        }
        heldSince_ = Clock::now();
        nextModeCheck_.start(firstModeCheck);
    }
    heldReplies_ += encoded(bytes);
    if (heldReplies_.size() >= mostHeldBytes) {
        sendHeldReplies();
    }
}

bool Channel::isCanonical() const {
    termios modes{};
    return tcgetattr(descriptor_, &modes) == 0 && (modes.c_lflag & ICANON) != 0;
}

void Channel::checkHeldReplies() {
    const Clock::duration waited = Clock::now() - heldSince_;
    if (waited < longestHold && isCanonical()) {
        nextModeCheck_.start(std::max<Clock::duration>(firstModeCheck, waited / 8));
    } else {
        sendHeldReplies();
    }
}

void Channel::sendHeldReplies() {
    if (!heldReplies_.empty()) {
        nextModeCheck_.stop();
        queue_.writeWithin(replyLimit, std::exchange(heldReplies_, {}));
    }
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
    // With ICANON, an end-of-file character makes read() return 0. So does a hang-up, but then
    // isatty() fails.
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
