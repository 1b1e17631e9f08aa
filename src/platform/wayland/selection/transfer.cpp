#include "wayland/selection/transfer.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <fcntl.h>
#include <unistd.h>
#include <utility>

namespace glass::wayland {
namespace {

constexpr std::size_t longestSelection = std::size_t{512} << 20;
constexpr std::size_t bytesInATurn = 1 << 16;
constexpr std::size_t mostTransfers = 32;
constexpr std::chrono::seconds readerPatience{30};

void stopBlocking(const base::Descriptor& descriptor) {
    ::fcntl(descriptor.get(), F_SETFL, ::fcntl(descriptor.get(), F_GETFL) | O_NONBLOCK);
}

} // namespace

PipeReader::PipeReader(io::EventLoop& loop, base::Descriptor pipe, io::Clock::duration patience,
                       Receiver receiver)
    : faults_(loop.faults()), pipe_(std::move(pipe)), patience_(patience),
      receiver_(std::move(receiver)), watch_(loop, pipe_.get(), [this](io::Readiness) { read(); }),
      timeout_(loop, [this] {
          breakOff(pipe_ ? "has stopped answering" : "cannot be asked, for lack of descriptors");
      }) {
    stopBlocking(pipe_);
    // Without a pipe there is nothing to wait for.
    timeout_.start(pipe_ ? patience_ : io::Clock::duration());
}

void PipeReader::read() {
    std::array<char, bytesInATurn> piece;
    const ssize_t count = ::read(pipe_.get(), piece.data(), piece.size());
    if (count == 0) {
        finish(std::move(bytes_));
    } else if (count > 0 && bytes_.size() + count <= longestSelection) {
        bytes_.append(piece.data(), count);
        timeout_.start(patience_);
    } else if (count > 0 || (errno != EAGAIN && errno != EINTR)) {
        breakOff(count > 0 ? "sent more than 512 MB" : "cannot be read from");
    }
}

void PipeReader::breakOff(std::string_view reason) {
    faults_.report("nothing was pasted: the program that holds the selection " +
                   std::string(reason));
    finish(std::nullopt);
}

void PipeReader::finish(std::optional<std::string> bytes) {
    watch_ = {};
    timeout_.stop();
    pipe_.reset();
    std::exchange(receiver_, {})(std::move(bytes));
}

void PipeWriters::start(base::Descriptor pipe, std::shared_ptr<const std::string> bytes) {
    // Readers that have stalled must not keep a new one out.
    if (transfers_.size() >= mostTransfers) {
        transfers_.pop_front();
    }
    stopBlocking(pipe);
    const auto transfer = transfers_.insert(transfers_.end(), {std::move(pipe), std::move(bytes)});
    transfer->watch = io::Watch(loop_, transfer->pipe.get(),
                                [this, transfer](io::Readiness) { write(transfer); });
    transfer->watch.wantRead(false);
    transfer->watch.wantWrite(true);
    transfer->timeout = io::Timer(loop_, [this, transfer] { transfers_.erase(transfer); });
    transfer->timeout.start(readerPatience);
    write(transfer);
}

void PipeWriters::write(std::list<Transfer>::iterator transfer) {
    const std::size_t left = transfer->bytes->size() - transfer->sent;
    const ssize_t count = ::write(transfer->pipe.get(), transfer->bytes->data() + transfer->sent,
                                  std::min(left, bytesInATurn));
    if (count < 0 ? errno != EAGAIN && errno != EINTR : std::cmp_equal(count, left)) {
        transfers_.erase(transfer);
    } else if (count > 0) {
        transfer->sent += count;
        transfer->timeout.start(readerPatience);
    }
}

} // namespace glass::wayland
