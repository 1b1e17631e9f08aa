#include "app/pane/output_pump.hpp"

#include "grid/buffer.hpp"
#include "io/private_file.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace glass::app {

OutputPump::OutputPump(io::EventLoop& loop, io::Launcher& launcher,
                       const config::ProcessSettings& settings,
                       const config::ScrollSettings& scrolling, const PaneModes& modes,
                       io::Session& session, vt::Terminal& terminal, render::Viewport& viewport,
                       const PaneRelay& listener)
    : settings_(settings), scrolling_(scrolling), modes_(modes), session_(session),
      terminal_(terminal), viewport_(viewport), listener_(listener),
      log_(loop, launcher, settings.logFile, io::outputFolder(settings.loginShell)),
      utf8_(terminal.keyboard().utf8) {
    setLogging(settings.logging);
}

void OutputPump::setVisible(bool visible) {
    visible_ = visible;
    if (!visible) {
        frameDrawn();
    }
}

void OutputPump::resume() {
    terminal_.resume();
    if (session_.channel().paused()) {
        session_.channel().resume();
    }
}

void OutputPump::frameDrawn() {
    topAtLastFrame_ = terminal_.buffer().screenTop();
    if (std::exchange(awaitsFrame_, false) && !terminal_.paused()) {
        session_.channel().resume();
    }
}

void OutputPump::divert(Diversion* diversion) {
    diversion_ = diversion;
    if (diversion != nullptr && feeding_) {
        terminal_.pause();
    }
}

void OutputPump::setLogging(bool on) {
    if (!on) {
        log_.stop();
    } else if (!settings_.logInhibit && !log_.active()) {
        log_.start();
    }
}

std::size_t OutputPump::consume(std::string_view bytes) {
    if (diversion_ != nullptr) {
        const std::size_t taken = diversion_->takeOutput(bytes);
        log_.write(bytes.substr(0, taken));
        divertedBytes_ += taken;
        return taken;
    }
    if (!modes_.fastScroll) {
        // Output goes a line at a time, so that no more than a screenful scrolls by unseen.
        bytes = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
    }
    feeding_ = true;
    const grid::RowNumber top = terminal_.buffer().screenTop();
    const std::size_t taken = terminal_.feed(bytes);
    if (!scrolling_.autoLock) {
        viewport_.driftBy(terminal_.buffer().screenTop() - top);
    }
    feeding_ = false;
    if (diversion_ != nullptr) {
        terminal_.resume();
    }
    log_.write(bytes.substr(0, taken));
    sliceBytes_ += taken;
    awaitsFrame_ = visible_ && mustBeSeenFirst(taken < bytes.size());
    if (terminal_.paused() || awaitsFrame_) {
        session_.channel().pause();
    }
    return taken;
}

bool OutputPump::mustBeSeenFirst(bool stoppedEarly) const {
    if (terminal_.modes().synchronised) {
        return false;
    }
    const grid::Buffer& buffer = terminal_.buffer();
    return (stoppedEarly && terminal_.modes().smoothScroll) ||
           (!modes_.fastScroll && buffer.screenTop() - topAtLastFrame_ >= buffer.size().rows - 1);
}

void OutputPump::sliceEnded(bool dry) {
    if (diversion_ != nullptr) {
        diversion_->outputPaused(std::exchange(divertedBytes_, 0), dry);
    }
    const std::size_t bytes = std::exchange(sliceBytes_, 0);
    if (bytes > 0 && modes_.scrollOnOutput && !viewport_.locked()) {
        viewport_.scrollToBottom();
    }
    if (const bool utf8 = terminal_.keyboard().utf8; std::exchange(utf8_, utf8) != utf8) {
        session_.setUtf8(utf8);
    }
    if (awaitsFrame_) {
        listener_->frameNeeded();
    }
    listener_->outputArrived(bytes, dry);
}

} // namespace glass::app
