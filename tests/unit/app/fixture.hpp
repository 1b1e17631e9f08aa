#pragma once

#include "app/application.hpp"
#include "app/fake_platform.hpp"
#include "app/pane/layout.hpp"
#include "app/pane/pane.hpp"
#include "app/services.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "app/window/window.hpp"
#include "base/colour.hpp"
#include "base/descriptor.hpp"
#include "base/geometry.hpp"
#include "config/configuration.hpp"
#include "config/fixture.hpp"
#include "config/sources/command_line.hpp"
#include "io/event_loop.hpp"
#include "io/pty/pty_session.hpp"
#include "io/session.hpp"
#include "platform/window_listener.hpp"

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdint>
#include <fcntl.h>
#include <functional>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <termios.h>
#include <tuple>
#include <unistd.h>
#include <utility>
#include <vector>

namespace glass::app {

/// An application on the fake platform. Each pane's child only waits, while the test plays the
/// program on the same pty.
class AppTest : public config::EmptyHome {
protected:
    static PaneRequest idleProgram() { return {.command = {"sleep", "1000"}}; }

    /// Starts the application with a window of 20 by 5 cells, each of 4 by 6 pixels.
    Window& start(config::Arguments arguments = {}) {
        arguments.insert(arguments.begin(), {"-fn", "4x6", "-geometry", "20x5", "-b", "2", "-ut"});
        const config::CommandLine line = config::commandLineOf(arguments);
        application.emplace(
            loop, desktop, Launch{line, {"glassterm"}},
            config::loadConfiguration(line, desktop.resources(), desktop.colourNames()));
        return openWindow();
    }
    Window& openWindow() {
        Window& window = application->openWindow(idleProgram());
        desktop.windows.back()->listener->focusChanged(true);
        settle();
        return window;
    }
    PaneHost& split(Window& window, SplitDirection direction = SplitDirection::right) {
        window.split(direction, idleProgram());
        settle();
        return window.panes().current();
    }
    PaneHost& openTab(Window& window) {
        window.openTab(idleProgram());
        settle();
        return window.panes().current();
    }
    void reloadWith(std::string resources) {
        desktop.serverResources = std::move(resources);
        application->reload();
        settle();
    }

    /// Turns the loop until the condition holds, or until it plainly never will.
    bool eventually(const std::function<bool()>& condition) {
        const auto deadline = io::Clock::now() + std::chrono::seconds(30);
        while (!condition() && io::Clock::now() < deadline) {
            turn(std::chrono::milliseconds(1));
        }
        return condition();
    }
    /// Lets the window manager answer, and each window draw what it owes.
    void settle() {
        turn({});
        EXPECT_TRUE(eventually([this] {
            return std::ranges::all_of(desktop.windows, &FakeWindow::settled) &&
                   std::ranges::none_of(application->windows(), [](const auto& window) {
                       return std::get<FramePacer&>(window->parts()).owesFrame();
                   });
        }));
    }

    /// Writes as the pane's program, and returns all the input that was waiting or that it caused.
    std::string ask(PaneHost& host, const std::string& output = {}) {
        const auto& session = dynamic_cast<io::PtySession&>(host.pane().part<io::Session>());
        const base::Descriptor tty(
            ::open(session.pty().name().c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
        termios modes{};
        ::tcgetattr(tty.get(), &modes);
        ::cfmakeraw(&modes);
        ::tcsetattr(tty.get(), TCSANOW, &modes);

        const std::string bytes = output + "\033[5n";
        EXPECT_EQ(::write(tty.get(), bytes.data(), bytes.size()), std::ssize(bytes));
        constexpr std::string_view end = "\033[0n";
        std::string input;
        EXPECT_TRUE(eventually([&] {
            for (char byte = 0; ::read(tty.get(), &byte, 1) == 1;) {
                input += byte;
            }
            return input.ends_with(end);
        }));
        return input.substr(0, input.rfind(end));
    }
    void show(PaneHost& host, const std::string& output) {
        ask(host, output);
        settle();
    }
    void perform(PaneHost& host, std::string_view action,
                 const std::vector<std::string>& arguments = {}) {
        host.performer()(action, {arguments});
        settle();
    }
    static void endProgram(PaneHost& host) { host.pane().part<io::Session>().sendSignal(SIGTERM); }

    /// Keys are described as for input::press().
    void press(std::string_view key, int window = 0) {
        desktop.windows[window]->listener->keyEvent(input::press(key));
    }
    /// Drags the first button from one point of the first window to another.
    void drag(base::PixelPoint from, base::PixelPoint to) {
        using enum input::PointerEvent::Kind;
        platform::WindowListener& listener = *desktop.windows[0]->listener;
        clock_ += 1000;
        listener.pointerEvent({press, 1, from, {}, {}, {}, clock_});
        listener.pointerEvent({motion, 0, to, {}, {}, {1}, clock_});
        listener.pointerEvent({release, 1, to, {}, {}, {1}, clock_});
        settle();
    }
    static base::PixelPoint middleOf(PaneHost& host, base::CellPosition cell) {
        const base::PixelRect area = host.pane().part<Layout>().areaOf(cell);
        return {area.x + area.width / 2, area.y + area.height / 2};
    }
    base::Rgb colourAt(base::PixelPoint point, int window = 0) {
        return desktop.windows[window]->pixels.at(point.x, point.y);
    }

    io::EventLoop loop;
    FakePlatform desktop{loop};
    std::optional<Application> application;

private:
    void turn(io::Clock::duration longest) {
        io::Timer tick(loop, [] {});
        tick.start(longest);
        loop.turn();
    }

    std::uint32_t clock_ = 0;
};

} // namespace glass::app
