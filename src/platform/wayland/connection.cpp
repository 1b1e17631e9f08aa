#include "wayland/connection.hpp"

#include "base/strings.hpp"
#include "wayland/library.hpp"

#include <array>
#include <cerrno>
#include <cstdarg>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fmt/format.h>
#include <utility>

namespace glass::wayland {
namespace {

std::string compositorName() {
    const char* name = std::getenv("WAYLAND_DISPLAY");
    return name != nullptr && *name != '\0' ? name : "wayland-0";
}

[[gnu::format(printf, 1, 0)]] void warnForLibrary(const char* format, std::va_list arguments) {
    std::array<char, 512> text{};
    std::vsnprintf(text.data(), text.size(), format, arguments);
    base::warn(base::trim(text.data()));
}

wl_display* connectTo(const std::string& name) {
    const bool inherited = std::getenv("WAYLAND_SOCKET") != nullptr;
    const char* folder = std::getenv("XDG_RUNTIME_DIR");
    const auto failure = [&name](const std::string& cause) {
        return base::Failure(fmt::format("cannot open Wayland display \"{}\": {}", name, cause));
    };
    if (!inherited && !name.starts_with('/') && (folder == nullptr || *folder != '/')) {
        throw failure("XDG_RUNTIME_DIR does not name a folder");
    }
    library().setLogHandler(warnForLibrary);
    wl_display* display = library().connect(inherited ? nullptr : name.c_str());
    if (display == nullptr) {
        throw failure("no compositor answers there (" + base::errorText(errno) + ")");
    }
    return display;
}

} // namespace

Connection::Connection(io::EventLoop& loop)
    : loop_(loop), name_(compositorName()),
      display_(connectTo(name_), [](wl_display* display) { library().disconnect(display); }),
      pacer_(loop, [this] { sendPacedRequests(); }), receipt_([this] { pacer_.start({}); }) {}

void Connection::roundTrip() {
    if (library().roundTrip(display()) < 0) {
        throw failure();
    }
}

void Connection::listen() {
    watch_ = io::Watch(loop_, library().descriptorOf(display()), [this](io::Readiness ready) {
        if (ready.read) {
            read();
        }
    });
    hook_ = io::SleepHook(loop_, [this] {
        flush();
        watch_.wantWrite(congested_);
        return false;
    });
}

void Connection::read() {
    while (library().prepareRead(display()) != 0) {
        if (library().dispatchPending(display()) < 0) {
            die();
        }
    }
    if (library().readEvents(display()) < 0 || library().dispatchPending(display()) < 0) {
        die();
    }
}

void Connection::flush() {
    const int error = library().flush(display()) < 0 ? errno : 0;
    // A compositor that has hung up may have said why, which the next read finds out.
    if (error != 0 && error != EPIPE && library().errorOf(display()) != 0) {
        die();
    }
    if (std::exchange(congested_, error == EAGAIN) && !congested_) {
        pacer_.start({});
        onDrained.notify();
    }
}

void Connection::sendPacedRequests() {
    if (receipt_.pending()) {
        return;
    }
    flush();
    bool sent = false;
    // A request may create others, so the list may grow.
    for (std::size_t index = 0; index < paced_.size() && !congested_; ++index) {
        if (std::exchange(paced_[index]->due_, false)) {
            paced_[index]->send_();
            flush();
            sent = true;
        }
    }
    if (sent) {
        receipt_.await(wl_display_sync(display()));
    }
}

base::Failure Connection::failure() const {
    if (library().errorOf(display()) != EPROTO) {
        return base::Failure(fmt::format("lost the connection to Wayland display \"{}\"", name_),
                             base::ExitCode::xConnection);
    }
    const wl_interface* interface = nullptr;
    const std::uint32_t code = library().protocolErrorOf(display(), &interface, nullptr);
    return base::Failure(fmt::format("the compositor refused a request to {} with error {}",
                                     interface != nullptr ? interface->name : "an object", code),
                         base::ExitCode::xError);
}

void Connection::die() {
    const base::Failure why = failure();
    base::warn(why.what());
    if (const auto last = std::exchange(beforeExit, {})) {
        last(why);
    }
    std::fflush(nullptr);
    std::_Exit(static_cast<int>(why.code()));
}

PacedRequest::PacedRequest(Connection& connection, std::function<void()> send)
    : connection_(connection), send_(std::move(send)) {
    connection.paced_.push_back(this);
}

PacedRequest::~PacedRequest() {
    std::erase(connection_.paced_, this);
}

void PacedRequest::schedule() {
    due_ = true;
    connection_.pacer_.start({});
}

} // namespace glass::wayland
