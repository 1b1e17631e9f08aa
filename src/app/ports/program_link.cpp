#include "app/ports/program_link.hpp"

#include "io/pty_session.hpp"
#include "io/serial_line.hpp"

#include <fmt/core.h>
#include <utility>

namespace glass::app {

ProgramLink::ProgramLink(io::EventLoop& loop, io::Launcher& launcher,
                         const config::Settings& settings, const io::Encoding& encoding,
                         vt::Terminal& terminal, Presenter& presenter, view::Viewport& viewport,
                         view::TopLevel& window)
    : loop_(loop), settings_(settings), terminal_(terminal), presenter_(presenter),
      viewport_(viewport), window_(window), session_(openSession(launcher, encoding)),
      log_(loop, launcher, settings.process.logFile, io::outputFolder(settings.process.loginShell)),
      utf8_(encoding.utf8) {
    setLogging(settings.process.logging);
}

std::unique_ptr<io::Session> ProgramLink::openSession(io::Launcher& launcher,
                                                      const io::Encoding& encoding) {
    io::Consumer& consumer = *this;
    if (settings_.serial.device.empty()) {
        return std::make_unique<io::PtySession>(loop_, launcher, settings_.process, encoding,
                                                consumer);
    }
    return std::make_unique<io::SerialLine>(
        loop_, settings_.serial, settings_.process.termName, encoding, consumer,
        [this](std::string_view notice) { showLine(fmt::format("[{}]", notice)); });
}

void ProgramLink::showLine(std::string_view line) {
    terminal_.interpret(
        fmt::format("{}{}\r\n", terminal_.page().cursor.column > 0 ? "\r\n" : "", line));
    presenter_.pacer.requestFrame();
}

void ProgramLink::start(const io::ChildRequest& request) {
    if (std::exchange(started_, true)) {
        return;
    }
    try {
        session_->start(request);
    } catch (const base::Failure& failure) {
        failure_ = failure;
        ended();
    }
}

bool ProgramLink::holds() const {
    return settings_.process.hold ||
           (settings_.process.holdOnError && (failure_ || session_->childFailed()));
}

void ProgramLink::resume() {
    terminal_.resume();
    if (session_->channel().paused()) {
        session_->channel().resume();
    }
}

void ProgramLink::frameDrawn() {
    topAtLastFrame_ = terminal_.buffer().screenTop();
    if (std::exchange(awaitsFrame_, false) && !terminal_.paused()) {
        session_->channel().resume();
    }
}

void ProgramLink::divert(Diversion* diversion) {
    diversion_ = diversion;
    if (diversion != nullptr && feeding_) {
        terminal_.pause();
    }
}

void ProgramLink::hangUp() {
    session_->hangUp();
    log_.finish();
}

void ProgramLink::setLogging(bool on) {
    if (!on) {
        log_.stop();
    } else if (!settings_.process.logInhibit && !log_.active()) {
        log_.start();
    }
}

std::size_t ProgramLink::consume(std::string_view bytes) {
    if (diversion_ != nullptr) {
        const std::size_t taken = diversion_->takeOutput(bytes);
        log_.write(bytes.substr(0, taken));
        divertedBytes_ += taken;
        return taken;
    }
    if (!settings_.scrolling.fast) {
        // So that no more than a screenful can go by between two looks at it.
        bytes = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
    }
    feeding_ = true;
    const grid::RowNumber top = terminal_.buffer().screenTop();
    const std::size_t taken = terminal_.feed(bytes);
    if (!settings_.scrolling.autoLock) {
        viewport_.driftBy(terminal_.buffer().screenTop() - top);
    }
    feeding_ = false;
    if (diversion_ != nullptr) {
        terminal_.resume();
    }
    log_.write(bytes.substr(0, taken));
    sliceBytes_ += taken;
    awaitsFrame_ = presenter_.visible() && mustBeSeenFirst(taken < bytes.size());
    if (terminal_.paused() || awaitsFrame_) {
        session_->channel().pause();
    }
    return taken;
}

bool ProgramLink::mustBeSeenFirst(bool stoppedEarly) const {
    if (terminal_.modes().synchronised) {
        return false;
    }
    const grid::Buffer& buffer = terminal_.buffer();
    return (stoppedEarly && terminal_.modes().smoothScroll) ||
           (!settings_.scrolling.fast &&
            buffer.screenTop() - topAtLastFrame_ >= buffer.size().rows - 1);
}

void ProgramLink::sliceEnded(bool dry) {
    if (diversion_ != nullptr) {
        diversion_->outputPaused(std::exchange(divertedBytes_, 0), dry);
    }
    const std::size_t bytes = std::exchange(sliceBytes_, 0);
    if (bytes > 0) {
        window_.noteOutput();
        if (settings_.scrolling.onOutput && !viewport_.locked()) {
            viewport_.scrollToBottom();
        }
    }
    if (const bool utf8 = terminal_.keyboard().utf8; std::exchange(utf8_, utf8) != utf8) {
        session_->setUtf8(utf8);
    }
    if (awaitsFrame_) {
        presenter_.pacer.requestFrame();
    }
    presenter_.pacer.outputArrived(bytes, dry);
}

void ProgramLink::ended() {
    if (session_->failure()) {
        failure_ = session_->failure();
    }
    if (!holds()) {
        loop_.quit();
    } else if (failure_) {
        showLine(std::string("glassterm: ") + failure_->what());
    }
}

} // namespace glass::app
