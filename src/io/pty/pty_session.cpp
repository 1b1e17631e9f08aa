#include "io/pty/pty_session.hpp"

#include "io/foreground.hpp"
#include "io/pty/terminfo.hpp"
#include "io/transcoder.hpp"

#include <array>
#include <climits>
#include <csignal>
#include <cstddef>
#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>

namespace glass::io {
namespace {

/// These signals mean that someone asked the child to end, which is not a fault.
bool asksToEnd(int signal) {
    return signal == SIGHUP || signal == SIGINT || signal == SIGTERM || signal == SIGPIPE;
}

} // namespace

PtySession::PtySession(EventLoop& loop, Launcher& launcher, config::ProcessSettings settings,
                       Encoding encoding, Consumer& consumer)
    : loop_(loop), launcher_(launcher), settings_(std::move(settings)),
      encoding_(std::move(encoding)),
      pty_(settings_.slave.empty() ? Pty::open() : Pty::inherit(settings_.slave)),
      channel_(loop, pty_.master(), consumer,
               encoding_.charset.empty() ? nullptr : Transcoder::open(encoding_.charset)) {
    const TerminalType type = chooseTerminalType(settings_.termName);
    term_ = type.name;
    if (settings_.slave.empty()) {
        pty_.configure(settings_, type.backspace);
        pty_.setUtf8(encoding_.nativeUtf8());
    }
}

PtySession::~PtySession() {
    sendSignal(SIGHUP);
    launcher_.detach(child_);
}

void PtySession::start(const ChildRequest& request) {
    if (!settings_.slave.empty()) {
        // The program on the other side learns the window's id from the first line that it reads.
        channel_.write(fmt::format("{:x}\n", request.windowId));
        return;
    }
    ChildCommand child = prepareChild(request, settings_, encoding_, term_);
    child.command.terminal = pty_.name();
    if (request.command.empty()) {
        shellName_ = child.command.program.substr(child.command.program.rfind('/') + 1);
    }
    child_ = launcher_.start(child.command, [this, word = child.doubtfulWord](int status) {
        childExited(status, word);
    });
    // No shell is there to report that the child has stopped, so the window would seem to have
    // hung.
    launcher_.watchStops(child_, [this] {
        loop_.faults().report(
            fmt::format("the program has been stopped; \"kill -CONT {}\" continues it", child_));
    });
    if (!settings_.utmpInhibit) {
        const std::size_t end =
            settings_.utmpDisplayId ? std::string::npos : request.display.rfind(':');
        record_.emplace(loop_, pty_.master(), request.display.substr(0, end));
    }
}

void PtySession::hangUp() {
    sendSignal(SIGHUP);
    record_.reset();
}

void PtySession::sendBreak() {
    if (const pid_t job = pty_.foregroundGroup(); job > 0) {
        kill(-job, SIGINT);
    }
}

void PtySession::sendSignal(int signal) const {
    if (running()) {
        kill(-child_, signal);
    }
}

std::string PtySession::foregroundProgram() const {
    const pid_t group = running() ? pty_.foregroundGroup() : 0;
    std::string name = programOfGroup(group);
    // A shell in another process group counts as a program: it is running a script, or the user
    // started it.
    return group == child_ && (name == shellName_ || isShellName(name)) ? "" : name;
}

std::string PtySession::workingDirectory() const {
    std::array<char, PATH_MAX> path{};
    for (const pid_t process : {pty_.foregroundGroup(), child_}) {
        const std::string link = fmt::format("/proc/{}/cwd", process);
        if (const ssize_t length = readlink(link.c_str(), path.data(), path.size()); length > 0) {
            return {path.data(), static_cast<std::size_t>(length)};
        }
    }
    return {};
}

void PtySession::childExited(int status, const std::string& doubtfulWord) {
    // POSIX reserves these statuses of the shell.
    constexpr int notExecutable = 126;
    constexpr int notFound = 127;
    const int code = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    if (!doubtfulWord.empty() && (code == notExecutable || code == notFound)) {
        failure_.emplace(fmt::format("cannot run \"{}\": {}", doubtfulWord,
                                     code == notFound ? "command not found" : "not executable"),
                         base::ExitCode::exec);
    } else if (WIFSIGNALED(status) && !asksToEnd(WTERMSIG(status))) {
        failure_.emplace("the program " + describeEnd(status), base::ExitCode::success);
    }
    childFailed_ = status != 0;
    child_ = 0;
    record_.reset();
    pty_.releaseSlave();
    channel_.finish();
}

} // namespace glass::io
