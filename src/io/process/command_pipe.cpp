#include "io/process/command_pipe.hpp"

#include "base/descriptor.hpp"
#include "base/diagnostics.hpp"
#include "io/event_loop.hpp"

#include <cerrno>
#include <chrono>
#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <string>
#include <string_view>
#include <unistd.h>
#include <utility>

namespace glass::io {

CommandPipe::CommandPipe(EventLoop& loop, Launcher& launcher, std::string shellLine)
    : loop_(loop), launcher_(launcher), shellLine_(std::move(shellLine)) {}

CommandPipe::~CommandPipe() {
    for (Run& run : runs_) {
        launcher_.detach(run.process);
        if (run.queue) {
            run.queue->handOver(loop_, std::chrono::seconds(1));
        }
    }
}

void CommandPipe::flush() {
    for (Run& run : runs_) {
        if (run.queue) {
            run.queue->flush(std::chrono::seconds(1));
        }
    }
}

bool CommandPipe::write(std::string_view bytes) {
    if (!std::exchange(open_, true)) {
        complained_ = false;
        try {
            open();
        } catch (const base::Failure& failure) {
            complain(failure.what());
        }
    }
    if (current_ == nullptr) {
        return false;
    }
    if (!current_->queue->writeWithin(backlogLimit, bytes)) {
        complain("it is not reading its input");
        return false;
    }
    if (current_->queue->broken()) {
        complain("it has ended");
        return false;
    }
    return true;
}

bool CommandPipe::dead() const {
    if (current_ == nullptr) {
        return open_;
    }
    pollfd end{current_->pipe.get(), 0, 0};
    return poll(&end, 1, 0) > 0;
}

void CommandPipe::close() {
    open_ = false;
    current_ = nullptr;
    settle();
}

void CommandPipe::open() {
    if (runs_.size() >= runLimit) {
        throw base::Failure("too many earlier runs have not ended");
    }
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        throw base::Failure(base::errorText(errno));
    }
    const base::Descriptor readEnd(ends[0]);
    Run& run = runs_.emplace_back();
    run.pipe.reset(ends[1]);
    fcntl(run.pipe.get(), F_SETFL, O_NONBLOCK);
    run.queue.emplace(loop_, run.pipe.get(), [this, &run] {
        if (run.queue->broken()) {
            complain("it has ended");
        }
        settle();
    });

    Command command = Command::shellLine(shellLine_);
    command.input = readEnd.get();
    run.process = launcher_.start(command, [this, &run](int status) {
        // A write that fits in the pipe succeeds even if the command was not found, so the exit
        // status is reported.
        if (status != 0) {
            loop_.faults().report(
                fmt::format("the command \"{}\" {}", shellLine_, describeEnd(status)));
        }
        run.process = 0;
        settle();
    });
    current_ = &run;
}

void CommandPipe::settle() {
    for (Run& run : runs_) {
        if (&run != current_ && run.queue && run.queue->empty()) {
            run.queue.reset();
            run.pipe.reset();
        }
    }
    runs_.remove_if([](const Run& run) { return run.process == 0 && !run.queue; });
}

void CommandPipe::complain(std::string_view trouble) {
    if (!std::exchange(complained_, true)) {
        loop_.faults().report(
            fmt::format("output for \"{}\" is being lost: {}", shellLine_, trouble));
    }
}

} // namespace glass::io
