#pragma once

#include "base/descriptor.hpp"
#include "base/diagnostics.hpp"
#include "io/event_loop.hpp"

#include <algorithm>
#include <chrono>
#include <csignal>
#include <functional>
#include <optional>
#include <string>
#include <unistd.h>
#include <vector>

// Before Xlib, whose macros break it.
#include <gmock/gmock.h>

#include "x11/connection.hpp"

#include <array>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

namespace glass::x11 {

/// A program that runs for as long as this lives.
class Background {
public:
    explicit Background(std::vector<std::string> command) : id_(::fork()) {
        if (id_ != 0) {
            return;
        }
        ::prctl(PR_SET_PDEATHSIG, SIGKILL);
        // Xvfb complains of each display number that is taken.
        ::dup2(::open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO);
        std::vector<char*> arguments(command.size() + 1);
        std::ranges::transform(command, arguments.begin(), [](auto& word) { return word.data(); });
        ::execvp(arguments[0], arguments.data());
        ::_exit(127);
    }
    Background(const Background&) = delete;
    Background& operator=(const Background&) = delete;
    ~Background() {
        signal(SIGCONT);
        signal(SIGTERM);
        ::waitpid(id_, nullptr, 0);
    }

    void signal(int number) const { ::kill(id_, number); }

private:
    pid_t id_;
};

/// An X server of the test's own, with our connection to it and another client's.
class Desktop : public testing::Test {
protected:
    Desktop() : ours(loop, startServer()), theirs(loop, ours.name()) {
        ours.listen();
        theirs.listen();
    }

    /// Turns the loop until the condition holds, or until it plainly never will.
    bool eventually(const std::function<bool()>& condition) {
        const auto deadline = io::Clock::now() + std::chrono::seconds(30);
        io::Timer tick(loop, [] {});
        while (!condition()) {
            if (io::Clock::now() > deadline) {
                return false;
            }
            tick.start(std::chrono::milliseconds(5));
            loop.turn();
        }
        return true;
    }

    /// Lets both clients handle what has been sent so far, and the replies to that.
    void exchange() {
        io::Timer tick(loop, [] {});
        for (int round = 0; round < 4; ++round) {
            XSync(theirs.display(), False);
            XSync(ours.display(), False);
            tick.start({});
            loop.turn();
        }
    }

    Atom atom(const char* name) const { return XInternAtom(theirs.display(), name, False); }

    std::optional<Background> server;
    io::EventLoop loop;
    Connection ours;
    Connection theirs;

private:
    std::string startServer() {
        std::array<int, 2> ends{};
        EXPECT_EQ(::pipe(ends.data()), 0);
        const base::Descriptor input(ends[0]);
        base::Descriptor output(ends[1]);
        server.emplace(std::vector<std::string>{"Xvfb", "-displayfd", std::to_string(ends[1]),
                                                "-screen", "0", "800x600x24", "-nolisten", "tcp",
                                                "-extension", "GLX"});
        output.reset();
        std::string name = ":";
        for (char digit = 0; ::read(input.get(), &digit, 1) == 1 && digit != '\n';) {
            name += digit;
        }
        if (name.size() == 1) {
            throw base::Failure("Xvfb did not start");
        }
        return name;
    }
};

} // namespace glass::x11
