#include "io/serial/serial_line.hpp"

#include "io/leftover.hpp"
#include "io/transcoder.hpp"

#include <cerrno>
#include <chrono>
#include <fmt/format.h>
#include <utility>

namespace glass::io {
namespace {

/// This is often enough to catch a board's boot messages. Watching the folder would not work: under
/// /dev/serial it disappears with the device, and a new device gets its permissions later.
constexpr std::chrono::milliseconds reconnectInterval{100};
constexpr std::chrono::milliseconds breakLength{250};
constexpr std::chrono::milliseconds drainInterval{10};

class ClosingPort final : public Leftover {
public:
    explicit ClosingPort(std::unique_ptr<SerialPort> port) : port_(std::move(port)) {}

    bool finished() override { return port_->drained(since_); }

private:
    std::unique_ptr<SerialPort> port_;
    Clock::time_point since_ = Clock::now();
};

} // namespace

SerialLine::SerialLine(EventLoop& loop, config::SerialSettings settings, std::string term,
                       Encoding encoding, Consumer& consumer, Notify notify)
    : loop_(loop), settings_(std::move(settings)), term_(std::move(term)),
      encoding_(std::move(encoding)), consumer_(consumer), notify_(std::move(notify)),
      retry_(loop, [this] { tryAgain(); }), breakStart_(loop, [this] { startBreak(); }),
      breakEnd_(loop, [this] { endBreak(); }) {
    hangUp();
}

SerialLine::~SerialLine() {
    if (breakEnd_.running()) {
        static_cast<void>(port_->setBreak(false));
    }
    leavePort();
}

void SerialLine::leavePort() {
    if (port_) {
        loop_.finishLater(std::make_unique<ClosingPort>(std::move(port_)));
    }
}

void SerialLine::start(const ChildRequest& request) {
    if (!request.command.empty() || !request.shell.empty()) {
        throw base::Failure("-D talks to a device in place of a program; leave out one of the two");
    }
    connect();
}

void SerialLine::connect() {
    port_ = std::make_unique<SerialPort>(settings_);
    channel_.emplace(loop_, port_->descriptor(), static_cast<Consumer&>(*this),
                     encoding_.charset.empty() ? nullptr : Transcoder::open(encoding_.charset));
    notify_(fmt::format("{} at {}; Return ~. leaves, Return ~? helps", settings_.device,
                        port_->description()));
}

void SerialLine::hangUp() {
    if (breakEnd_.running()) {
        endBreak();
    }
    retry_.stop();
    breakStart_.stop();
    channel_.emplace(loop_, -1, static_cast<Consumer&>(*this));
    port_.reset();
}

void SerialLine::ended() {
    // If the port stayed open, a USB adapter that comes back would be given another name.
    hangUp();
    if (!settings_.reconnect) {
        failure_.emplace(fmt::format("{} has gone", settings_.device), base::ExitCode::openTty);
        consumer_.ended();
        return;
    }
    notify_(fmt::format("{} has gone; waiting for it to come back", settings_.device));
    obstacle_ = serialAdvice(settings_.device, ENOENT);
    typed_ = Typed::lineEnd;
    retry_.start(reconnectInterval);
}

void SerialLine::tryAgain() {
    try {
        connect();
    } catch (const base::Failure& failure) {
        if (std::exchange(obstacle_, failure.what()) != failure.what()) {
            notify_(obstacle_);
        }
        retry_.start(reconnectInterval);
    }
}

void SerialLine::type(std::string_view bytes) {
    if (bytes.empty()) {
        return;
    }
    // Typed keys arrive one at a time, so a tilde in pasted text never starts an escape.
    const Typed before = std::exchange(typed_, Typed::lineEnd);
    if (before == Typed::lineEnd && bytes == "~") {
        typed_ = Typed::tilde;
        return;
    }
    if (before == Typed::tilde && bytes.size() == 1 && runEscape(bytes[0])) {
        return;
    }
    if (before == Typed::tilde && bytes != "~") {
        channel_->write("~");
    }
    channel_->write(bytes);
    typed_ = bytes.ends_with('\r') || bytes.ends_with('\n') ? Typed::lineEnd : Typed::midLine;
}

bool SerialLine::runEscape(char key) {
    switch (key) {
    case '.':
        if (!breakEnd_.running()) {
            leavePort();
        }
        hangUp();
        notify_(fmt::format("left {}", settings_.device));
        consumer_.ended();
        return true;
    case '#': sendBreak(); return true;
    case '?': notify_("after Return: ~. leaves, ~# sends a break, ~~ sends a tilde"); return true;
    default: return false;
    }
}

void SerialLine::sendBreak() {
    breakAskedFor_ = Clock::now();
    startBreak();
}

void SerialLine::startBreak() {
    if (port_ && !port_->drained(breakAskedFor_)) {
        breakStart_.start(drainInterval);
    } else if (port_ && port_->setBreak(true)) {
        breakEnd_.start(breakLength);
        notify_("break");
    } else {
        notify_(fmt::format("{} cannot send a break", settings_.device));
    }
}

void SerialLine::endBreak() {
    breakEnd_.stop();
    if (!port_->setBreak(false)) {
        notify_(fmt::format("{} cannot end the break", settings_.device));
    }
}

} // namespace glass::io
