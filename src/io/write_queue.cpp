#include "io/write_queue.hpp"

#include "base/descriptor.hpp"
#include "io/leftover.hpp"

#include <algorithm>
#include <cerrno>
#include <fcntl.h>
#include <memory>
#include <poll.h>
#include <unistd.h>
#include <utility>

namespace glass::io {
namespace {

/// Small writes are joined up to this size.
constexpr std::size_t fullChunk = std::size_t{64} * 1024;

} // namespace

WriteQueue::WriteQueue(EventLoop& loop, int descriptor, std::function<void()> onEmpty)
    : descriptor_(descriptor),
      watch_(loop, descriptor, [this, onEmpty = std::move(onEmpty)](Readiness) {
          sendOldest();
          if (empty() && onEmpty) {
              onEmpty();
          }
      }) {
    watch_.wantRead(false);
}

bool WriteQueue::writeWithin(std::size_t limit, std::string_view bytes) {
    // One large write, such as the clipboard, is allowed if no other limited write is waiting.
    if (limitedBytes_ > 0 && limitedBytes_ + bytes.size() > limit) {
        return false;
    }
    enqueue(bytes, true);
    return true;
}

void WriteQueue::flush(std::chrono::milliseconds patience) {
    pollfd wanted{descriptor_, POLLOUT, 0};
    while (!empty() && poll(&wanted, 1, static_cast<int>(patience.count())) > 0) {
        sendOldest();
    }
}

class WriteQueue::Backlog final : public Leftover {
public:
    Backlog(EventLoop& loop, WriteQueue& from, std::chrono::milliseconds patience)
        : descriptor_(fcntl(from.descriptor_, F_DUPFD_CLOEXEC, 0)), queue_(loop, descriptor_.get()),
          patience_(patience) {
        queue_.chunks_ = std::exchange(from.chunks_, {});
        queue_.sent_ = from.sent_;
        queue_.limitedBytes_ = from.limitedBytes_;
        queue_.watch_.wantWrite(true);
    }
    Backlog(const Backlog&) = delete;
    Backlog& operator=(const Backlog&) = delete;
    ~Backlog() override { queue_.flush(patience_); }

    bool finished() override {
        const std::pair progress{queue_.chunks_.size(), queue_.sent_};
        if (std::exchange(progress_, progress) != progress) {
            deadline_ = Clock::now() + patience_;
        } else if (Clock::now() >= deadline_) {
            queue_.abandon();
        }
        return queue_.empty();
    }

private:
    base::Descriptor descriptor_;
    WriteQueue queue_;
    std::chrono::milliseconds patience_;
    std::pair<std::size_t, std::size_t> progress_;
    Clock::time_point deadline_;
};

void WriteQueue::handOver(EventLoop& loop, std::chrono::milliseconds patience) {
    if (!empty()) {
        loop.finishLater(std::make_unique<Backlog>(loop, *this, patience));
        abandon();
    }
}

void WriteQueue::abandon() {
    broken_ = true;
    chunks_.clear();
    limitedBytes_ = 0;
    watch_.wantWrite(false);
}

void WriteQueue::enqueue(std::string_view bytes, bool limited) {
    if (empty() && !broken_ && !bytes.empty()) {
        bytes.remove_prefix(send(bytes));
    }
    if (bytes.empty() || broken_) {
        return;
    }
    if (empty() || chunks_.back().limited != limited || chunks_.back().bytes.size() >= fullChunk) {
        chunks_.push_back({{}, limited});
    }
    chunks_.back().bytes += bytes;
    limitedBytes_ += limited ? bytes.size() : 0;
    watch_.wantWrite(true);
}

std::size_t WriteQueue::send(std::string_view bytes) {
    // With a fast reader, one unlimited write would not return until its end, and the loop would
    // have to wait.
    const ssize_t count = ::write(descriptor_, bytes.data(), std::min(bytes.size(), fullChunk));
    if (count >= 0) {
        return count;
    }
    if (errno != EAGAIN && errno != EINTR) {
        abandon();
    }
    return 0;
}

void WriteQueue::sendOldest() {
    const std::size_t count = send(std::string_view(chunks_.front().bytes).substr(sent_));
    if (broken_) {
        return;
    }
    sent_ += count;
    limitedBytes_ -= chunks_.front().limited ? count : 0;
    if (sent_ == chunks_.front().bytes.size()) {
        chunks_.pop_front();
        sent_ = 0;
    }
    watch_.wantWrite(!empty());
}

} // namespace glass::io
