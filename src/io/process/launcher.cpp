#include "io/process/launcher.hpp"

#include "base/diagnostics.hpp"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <cstring>
#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>

namespace glass::io {
namespace {

std::vector<char*> toPointers(const std::vector<std::string>& strings) {
    std::vector<char*> pointers;
    pointers.reserve(strings.size() + 1);
    for (const std::string& text : strings) {
        pointers.push_back(const_cast<char*>(text.c_str()));
    }
    pointers.push_back(nullptr);
    return pointers;
}

/// What posix_spawn does between its vfork and its exec.
class SpawnPlan {
public:
    explicit SpawnPlan(const Command& command) {
        posix_spawnattr_init(&attributes_);
        posix_spawnattr_setflags(&attributes_, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF |
                                                   POSIX_SPAWN_SETSIGMASK);
        sigset_t signals;
        sigemptyset(&signals);
        posix_spawnattr_setsigmask(&attributes_, &signals);
        // sigfillset omits glibc's two private signals, which posix_spawn would leave ignored.
        std::memset(&signals, 0xff, sizeof signals);
        posix_spawnattr_setsigdefault(&attributes_, &signals);

        posix_spawn_file_actions_init(&actions_);
        if (!command.terminal.empty()) {
            // The first terminal that a session leader opens becomes its controlling terminal.
            posix_spawn_file_actions_addopen(&actions_, STDIN_FILENO, command.terminal.c_str(),
                                             O_RDWR, 0);
            posix_spawn_file_actions_adddup2(&actions_, STDIN_FILENO, STDOUT_FILENO);
            posix_spawn_file_actions_adddup2(&actions_, STDIN_FILENO, STDERR_FILENO);
        } else if (command.input >= 0) {
            posix_spawn_file_actions_adddup2(&actions_, command.input, STDIN_FILENO);
        } else {
            posix_spawn_file_actions_addopen(&actions_, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
        }
        posix_spawn_file_actions_addclosefrom_np(&actions_, STDERR_FILENO + 1);
        // If the directory is gone or cannot be entered, the command still starts, in our own
        // directory.
        if (!command.directory.empty() && access(command.directory.c_str(), X_OK) == 0) {
            posix_spawn_file_actions_addchdir_np(&actions_, command.directory.c_str());
        }
    }
    SpawnPlan(const SpawnPlan&) = delete;
    SpawnPlan& operator=(const SpawnPlan&) = delete;
    ~SpawnPlan() {
        posix_spawn_file_actions_destroy(&actions_);
        posix_spawnattr_destroy(&attributes_);
    }

    /// Returns an errno value, or 0.
    int spawn(pid_t& id, const std::string& path, const std::vector<std::string>& arguments,
              const Environment& environment) const {
        return posix_spawn(&id, path.c_str(), &actions_, &attributes_, toPointers(arguments).data(),
                           toPointers(environment.entries()).data());
    }

private:
    posix_spawnattr_t attributes_{};
    posix_spawn_file_actions_t actions_{};
};

} // namespace

Command Command::shellLine(std::string line) {
    return {.arguments = {"/bin/sh", "-c", std::move(line)}};
}

Launcher::Launcher(EventLoop& loop)
    : faults_(loop.faults()), childSignal_(loop, SIGCHLD, [this] { reap(); }) {}

pid_t Launcher::start(const Command& command, std::function<void(int)> onExit) {
    const std::string& name = command.program.empty() ? command.arguments.at(0) : command.program;
    const std::string path = command.environment.findProgram(name).value_or(name);
    if (path.find('/') == std::string::npos) {
        throw base::Failure(fmt::format("cannot run \"{}\": command not found", name),
                            base::ExitCode::exec);
    }
    const SpawnPlan plan(command);
    pid_t id = 0;
    int error = plan.spawn(id, path, command.arguments, command.environment);
    if (error == ENOEXEC) {
        // A script without "#!" is run by the shell, as execvp does.
        std::vector<std::string> arguments{"/bin/sh", path};
        arguments.insert(arguments.end(), command.arguments.begin() + 1, command.arguments.end());
        error = plan.spawn(id, "/bin/sh", arguments, command.environment);
    }
    if (error != 0) {
        throw base::Failure(fmt::format("cannot run \"{}\": {}", name, base::errorText(error)),
                            error == EAGAIN ? base::ExitCode::fork : base::ExitCode::exec);
    }
    processes_.push_back({id, std::move(onExit)});
    return id;
}

void Launcher::startDetached(const Command& command) {
    try {
        start(command);
    } catch (const base::Failure& failure) {
        faults_.report(failure.what());
    }
}

void Launcher::watchStops(pid_t id, std::function<void()> onStop) {
    if (const auto found = std::ranges::find(processes_, id, &Process::id);
        found != processes_.end()) {
        found->onStop = std::move(onStop);
    }
}

void Launcher::detach(pid_t id) {
    for (Process& process : processes_) {
        if (process.id == id) {
            process = {id, nullptr};
        }
    }
}

void Launcher::reap() {
    // We wait for each process by its id, so that libraries can still wait for children of their
    // own.
    for (std::size_t i = 0; i < processes_.size();) {
        int status = 0;
        if (waitpid(processes_[i].id, &status, WNOHANG | WUNTRACED) == 0) {
            ++i;
            continue;
        }
        if (WIFSTOPPED(status)) {
            if (const auto onStop = processes_[i].onStop) {
                onStop();
            }
            continue;
        }
        const auto onExit = std::move(processes_[i].onExit);
        processes_.erase(processes_.begin() + static_cast<std::ptrdiff_t>(i));
        if (onExit) {
            onExit(status);
        }
    }
}

std::string describeEnd(int status) {
    return WIFSIGNALED(status) ? fmt::format("was killed by signal {} ({})", WTERMSIG(status),
                                             strsignal(WTERMSIG(status)))
                               : fmt::format("ended with status {}", WEXITSTATUS(status));
}

} // namespace glass::io
