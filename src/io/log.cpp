#include "io/log.hpp"

#include "base/diagnostics.hpp"
#include "base/host.hpp"
#include "io/event_loop.hpp"
#include "io/process/launcher.hpp"

#include <chrono>
#include <fmt/format.h>
#include <optional>
#include <string>
#include <string_view>
#include <unistd.h>
#include <utility>

namespace glass::io {
namespace {

PrivateFile openLogFile(const std::string& destination, const std::string& folder) {
    if (destination == "-") {
        return PrivateFile::standardOutput();
    }
    if (!destination.empty()) {
        return PrivateFile::append(destination);
    }
    return PrivateFile::createStamped(fmt::format("{}Xterm.log.{}", folder, base::hostName()),
                                      fmt::format(".{}", getpid()));
}

} // namespace

Log::Log(EventLoop& loop, Launcher& launcher, std::string destination, std::string folder)
    : loop_(loop), destination_(std::move(destination)), folder_(std::move(folder)) {
    if (destination_.starts_with('|')) {
        pipe_.emplace(loop, launcher, destination_.substr(1));
    }
}

void Log::start() {
    try {
        if (!pipe_ && !file_) {
            file_ = openLogFile(destination_, folder_);
            if (const std::optional<int> stream = file_->stream()) {
                queue_.emplace(loop_, *stream);
            }
            // A generated name is kept for the next start.
            destination_ = destination_.empty() ? file_->path() : destination_;
        }
        active_ = true;
    } catch (const base::Failure& failure) {
        loop_.faults().report(fmt::format("logging is off: {}", failure.what()));
    }
}

void Log::stop() {
    active_ = false;
    if (queue_) {
        queue_->handOver(loop_, std::chrono::seconds(1));
        queue_.reset();
    }
    file_.reset();
    if (pipe_) {
        pipe_->close();
    }
}

void Log::finish() {
    if (queue_) {
        queue_->flush(std::chrono::seconds(1));
    }
    stop();
    if (pipe_) {
        pipe_->flush();
    }
}

void Log::write(std::string_view bytes) {
    if (!active_) {
        return;
    }
    if (pipe_) {
        if (!pipe_->write(bytes)) {
            stop();
        }
        return;
    }
    if (queue_) {
        if (!queue_->writeWithin(CommandPipe::backlogLimit, bytes) || queue_->broken()) {
            queue_->abandon();
            abandon(fmt::format("nothing is reading {}", file_->path()));
        }
        return;
    }
    try {
        file_->write(bytes);
    } catch (const base::Failure& failure) {
        abandon(failure.what());
    }
}

void Log::abandon(std::string_view cause) {
    loop_.faults().report(fmt::format("logging has stopped: {}", cause));
    stop();
}

} // namespace glass::io
