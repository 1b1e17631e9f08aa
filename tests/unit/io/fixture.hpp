#pragma once

#include "config/settings/process_settings.hpp"
#include "io/channel.hpp"
#include "io/encoding.hpp"
#include "io/event_loop.hpp"
#include "io/process/environment.hpp"
#include "io/process/launcher.hpp"
#include "io/process/signal_policy.hpp"
#include "io/pty/child_command.hpp"
#include "io/pty/pty_session.hpp"

#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <functional>
#include <gmock/gmock.h>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::io {

using namespace std::chrono_literals;
using testing::HasSubstr;

/// A loop, a scratch folder, and a consumer that keeps what it is given.
class IoTest : public testing::Test, public Consumer {
public:
    IoTest() {
        ignoreHarmlessSignals();
        folder = testing::TempDir() + "glassterm-XXXXXX";
        EXPECT_NE(mkdtemp(folder.data()), nullptr);
        settings.utmpInhibit = true;
        request.environment =
            Environment({"PATH=/usr/bin:/bin", "SHELL=/bin/sh", "HOME=" + folder});
    }
    ~IoTest() override { std::filesystem::remove_all(folder); }

    std::size_t consume(std::string_view bytes) override {
        bytes = bytes.substr(0, bite);
        output += bytes;
        if (pausing) {
            session->channel().pause();
        }
        return bytes.size();
    }
    void sliceEnded(bool dry) override { ranDry = dry; }
    void ended() override { ++endings; }

    /// Turns the loop until the condition holds, and fails the test if it never does.
    void until(const std::function<bool()>& condition) {
        const auto deadline = Clock::now() + 60s;
        Timer tick(loop, [] {});
        while (!condition()) {
            ASSERT_LT(Clock::now(), deadline) << output.substr(0, 500);
            tick.start(10ms);
            loop.turn();
        }
    }

    void start(std::vector<std::string> command) {
        output.clear();
        endings = 0;
        request.command = std::move(command);
        session.emplace(loop, launcher, settings, chooseEncoding(settings, request.environment),
                        *this);
        session->pty().resize({100, 30}, {800, 480});
        session->start(request);
    }

    std::string run(std::vector<std::string> command) {
        start(std::move(command));
        until([this] { return endings > 0; });
        return output;
    }

    /// Starts a shell line, and waits for it to print "ready".
    void startReady(const std::string& line) {
        start({line});
        until([this] { return output.find("ready") != std::string::npos; });
    }

    static std::string contents(const std::string& path) {
        std::ostringstream text;
        text << std::ifstream(path).rdbuf();
        return text.str();
    }

    EventLoop loop;
    Launcher launcher{loop};
    config::ProcessSettings settings;
    ChildRequest request;
    std::optional<PtySession> session;
    std::string folder;

    std::string output;
    std::size_t bite = std::string::npos;
    bool pausing = false;
    bool ranDry = false;
    int endings = 0;
};

} // namespace glass::io
