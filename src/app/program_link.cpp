#include "app/program_link.hpp"

#include <utility>

namespace glass::app {

ProgramLink::ProgramLink(io::EventLoop& loop, io::Launcher& launcher,
                         const config::Settings& settings, const io::Encoding& encoding,
                         vt::Terminal& terminal, Presenter& presenter, view::Viewport& viewport,
                         view::TopLevel& window)
    : loop_(loop), settings_(settings), terminal_(terminal), presenter_(presenter),
      viewport_(viewport), window_(window),
      session_(loop, launcher, settings.process, encoding, *this),
      log_(loop, launcher, settings.process.logFile, io::outputFolder(settings.process.loginShell)),
      utf8_(encoding.utf8) {
    setLogging(settings.process.logging);
}

void ProgramLink::start(const io::ChildRequest& request) {
    if (std::exchange(started_, true)) {
        return;
    }
    try {
        session_.start(request);
    } catch (const base::Failure& failure) {
        failure_ = failure;
        if (settings_.process.hold) {
            terminal_.interpret(std::string("glassterm: ") + failure.what() + "\r\n");
        }
        ended();
    }
}

void ProgramLink::resume() {
    terminal_.resume();
    if (session_.channel().paused()) {
        session_.channel().resume();
    }
}

void ProgramLink::frameDrawn() {
    topAtLastFrame_ = terminal_.buffer().screenTop();
    if (std::exchange(awaitsFrame_, false) && !terminal_.paused()) {
        session_.channel().resume();
    }
}

void ProgramLink::setLogging(bool on) {
    if (!on) {
        log_.stop();
    } else if (!settings_.process.logInhibit && !log_.active()) {
        log_.start();
    }
}

std::size_t ProgramLink::consume(std::string_view bytes) {
    if (!settings_.scrolling.fast) {
        // So that no more than a screenful can go by between two looks at it.
        bytes = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
    }
    const std::size_t taken = terminal_.feed(bytes);
    log_.write(bytes.substr(0, taken));
    sliceBytes_ += taken;
    awaitsFrame_ = presenter_.visible() && mustBeSeenFirst(taken < bytes.size());
    if (terminal_.paused() || awaitsFrame_) {
        session_.channel().pause();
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
    const std::size_t bytes = std::exchange(sliceBytes_, 0);
    if (bytes > 0) {
        window_.noteOutput();
        if (settings_.scrolling.onOutput) {
            viewport_.scrollToBottom();
        }
    }
    if (const bool utf8 = terminal_.keyboard().utf8; std::exchange(utf8_, utf8) != utf8) {
        session_.pty().setUtf8(utf8);
    }
    if (awaitsFrame_) {
        presenter_.pacer.requestFrame();
    }
    presenter_.pacer.outputArrived(bytes, dry);
}

void ProgramLink::ended() {
    if (session_.failure()) {
        failure_ = session_.failure();
    }
    if (!settings_.process.hold) {
        loop_.quit();
    }
}

} // namespace glass::app
