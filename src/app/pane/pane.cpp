#include "app/pane/pane.hpp"

#include "app/commands.hpp"
#include "app/pane/terminal_options.hpp"
#include "base/utf8.hpp"
#include "config/settings/window_settings.hpp"
#include "io/process/environment.hpp"
#include "io/pty/pty_session.hpp"
#include "io/serial/serial_line.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/titles.hpp"

#include <fmt/format.h>

namespace glass::app {
namespace {

config::ProcessSettings processFor(const PaneRequest& request, config::ProcessSettings settings) {
    if (!request.first) {
        settings.slave.clear();
        settings.console = settings.hold = settings.logging = false;
        // Two logs must not share a file. Without a name, each gets one of its own.
        settings.logFile.clear();
    }
    return settings;
}

} // namespace

Pane::Pane(const Services& services, PaneRequest request, base::GridSize grid)
    : services_(services), request_(std::move(request)),
      process_(processFor(request_, settings_.process)),
      encoding_(request_.openSession ? io::Encoding{.utf8 = true}
                                     : io::chooseEncoding(process_, io::Environment::current())),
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
    if (request_.openSession) {
        std::unique_ptr<RemoteSession> session = request_.openSession(consumer);
        remote_ = session.get();
        return session;
    }
    if (settings_.serial.device.empty() || !request_.first) {
        return std::make_unique<io::PtySession>(services_.loop, services_.launcher, process_,
                                                encoding_, consumer);
    }
    return std::make_unique<io::SerialLine>(
        services_.loop, settings_.serial, process_.termName, encoding_, consumer,
        [this](std::string_view notice) { showLine(fmt::format("[{}]", notice)); });
}

void Pane::setUsualTitles() {
    const std::string givenTitle = request_.first ? settings_.window.title : "";
    const std::string givenName = request_.first ? settings_.window.iconName : "";
    const std::vector<std::string>& command = request_.command;
    const auto either = [](const std::string& given, const std::string& usual) {
        return given.empty() ? usual : given;
    };
    // As in xterm, a shell's title defaults to the icon name, and a command's icon name to the
    // title.
    const std::string shellName = either(givenName, services_.configuration->identity.name);
    const std::string title = either(
        givenTitle, command.empty() ? shellName : command[0].substr(command[0].rfind('/') + 1));
    terminal_.titles().setUsual(title, command.empty() ? shellName : either(givenName, title));
}

void Pane::attach(PaneListener& listener, vt::Host ports) {
    listener_ = listener;
    ports.replies = static_cast<vt::ReplyPort&>(*this);
    ports.selections = selectionRequests_;
    ports.printer = printing_;
    terminal_.connect(ports);
}

bool Pane::fitGrid() {
    if (const base::GridSize grid = layout_.grid(); grid != terminal_.buffer().size()) {
        std::vector<grid::Point*> points = selector_.selection().points();
        if (grid::Point* anchor = viewport_.anchor()) {
            points.push_back(anchor);
        }
        terminal_.resize(grid, points);
        selector_.resized();
    }
    const std::pair size{terminal_.buffer().size(), layout_.textSize()};
    if (std::exchange(announced_, size) == size) {
        return false;
    }
    session_->resize(size.first, size.second);
    terminal_.announceSize();
    return true;
}

void Pane::start(unsigned long windowId) {
    if (std::exchange(started_, true)) {
        return;
    }
    try {
        session_->start({request_.command, request_.shell, services_.platform.displayName(),
                         windowId, request_.directory});
    } catch (const base::Failure& failure) {
        failure_ = failure;
        ended();
    }
}

std::string Pane::label() {
    const vt::Titles& titles = terminal_.titles();
    if (!titles.hasUsualTitle() || (request_.first && !settings_.window.title.empty())) {
        return titles.get(vt::Titles::Which::title);
    }
    if (std::string program = session_->foregroundProgram(); !program.empty()) {
        return program;
    }
    const std::string path = currentDirectory(terminal_, *session_);
    const std::string folder = path == io::Environment::current().get("HOME") ? "~"
                               : path == "/"                                  ? path
                                             : path.substr(path.rfind('/') + 1);
    std::u32string codes = base::fromUtf8(folder);
    std::erase_if(codes, base::isControl);
    return codes.empty() ? titles.get(vt::Titles::Which::title) : base::toUtf8(codes);
}

bool Pane::holds() const {
    return process_.hold || (process_.holdOnError && (failure_ || session_->childFailed()));
}

void Pane::abandon() {
    printing_.printOnError();
    session_->hangUp();
    pump_.finishLog();
    printing_.flush();
}

std::size_t Pane::consume(std::string_view bytes) {
    consuming_ = true;
    const std::size_t taken = pump_.consume(bytes);
    consuming_ = false;
    return taken;
}

void Pane::sendReply(std::string_view bytes) {
    if (remote_ == nullptr) {
        session_->channel().reply(bytes);
    } else if (!consuming_ && !terminal_.paused()) {
        // Anything else answers a query, which the terminal at the other end has seen too.
        remote_->report(bytes);
    }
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
