#include "app/pane/pane.hpp"

#include "app/pane/terminal_options.hpp"
#include "config/settings/window_settings.hpp"
#include "io/environment.hpp"
#include "io/pty_session.hpp"
#include "io/serial_line.hpp"
#include "vt/page.hpp"
#include "vt/titles.hpp"

#include <fmt/format.h>

namespace glass::app {

Pane::Pane(const Services& services, PaneRequest request, base::GridSize grid)
    : services_(services), request_(std::move(request)),
      encoding_(io::chooseEncoding(settings_.process, io::Environment::current())),
      session_(openSession()), terminal_(optionsFor(settings_, encoding_, *session_),
                                         {.colourNames = services.platform.colourNames()},
                                         limitedGrid(grid, settings_.window)),
      reload_(services.configuration.onReload(
          [this] { terminal_.reconfigure(optionsFor(settings_, encoding_, *session_)); })) {
    if (settings_.xwsh.irisAnsi) {
        xwsh_ = std::make_unique<XwshEmulation>(services.configuration, modes_, terminal_,
                                                *session_, writer_, viewport_, listener_);
    }
    setUsualTitles();
}

std::unique_ptr<io::Session> Pane::openSession() {
    io::Consumer& consumer = *this;
    if (settings_.serial.device.empty()) {
        return std::make_unique<io::PtySession>(services_.loop, services_.launcher,
                                                settings_.process, encoding_, consumer);
    }
    return std::make_unique<io::SerialLine>(
        services_.loop, settings_.serial, settings_.process.termName, encoding_, consumer,
        [this](std::string_view notice) { showLine(fmt::format("[{}]", notice)); });
}

void Pane::setUsualTitles() {
    const config::WindowSettings& window = settings_.window;
    const std::vector<std::string>& command = request_.command;
    const auto either = [](const std::string& given, const std::string& usual) {
        return given.empty() ? usual : given;
    };
    // As in xterm, a shell's title defaults to the icon name, and a command's icon name to the
    // title.
    const std::string shellName = either(window.iconName, services_.configuration->identity.name);
    const std::string title = either(
        window.title, command.empty() ? shellName : command[0].substr(command[0].rfind('/') + 1));
    terminal_.titles().setUsual(title,
                                command.empty() ? shellName : either(window.iconName, title));
}

void Pane::attach(PaneListener& listener, vt::Host ports) {
    listener_ = listener;
    ports.replies = static_cast<vt::ReplyPort&>(*this);
    ports.selections = selectionRequests_;
    ports.printer = printing_;
    terminal_.connect(ports);
}

void Pane::fitGrid() {
    if (const base::GridSize grid = layout_.grid(); grid != terminal_.buffer().size()) {
        std::vector<grid::Point*> points = selector_.selection().points();
        if (grid::Point* anchor = viewport_.anchor()) {
            points.push_back(anchor);
        }
        terminal_.resize(grid, points);
        selector_.resized();
    }
    const std::pair size{terminal_.buffer().size(), layout_.textSize()};
    if (std::exchange(announced_, size) != size) {
        session_->resize(size.first, size.second);
        terminal_.announceSize();
    }
}

void Pane::start(unsigned long windowId) {
    if (std::exchange(started_, true)) {
        return;
    }
    try {
        session_->start(
            {request_.command, request_.shell, services_.platform.displayName(), windowId});
    } catch (const base::Failure& failure) {
        failure_ = failure;
        ended();
    }
}

bool Pane::holds() const {
    return settings_.process.hold ||
           (settings_.process.holdOnError && (failure_ || session_->childFailed()));
}

void Pane::abandon() {
    printing_.printOnError();
    session_->hangUp();
    pump_.finishLog();
    printing_.flush();
}

void Pane::ended() {
    if (session_->failure()) {
        failure_ = session_->failure();
    }
    if (!holds()) {
        listener_->ended();
    } else if (failure_) {
        showLine(std::string("glassterm: ") + failure_->what());
    }
}

void Pane::showLine(std::string_view line) {
    terminal_.interpret(
        fmt::format("{}{}\r\n", terminal_.page().cursor.column > 0 ? "\r\n" : "", line));
    listener_->frameNeeded();
}

} // namespace glass::app
