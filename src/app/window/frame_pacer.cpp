#include "app/window/frame_pacer.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

namespace glass::app {
namespace {

using namespace std::chrono_literals;

/// Output of up to this size is taken for a whole answer. More may be the first of several writes.
constexpr std::size_t largestEcho = 512;
constexpr io::Clock::duration quietTime = 500us;
constexpr io::Clock::duration labelInterval = 200ms;

} // namespace

FramePacer::FramePacer(io::EventLoop& loop, Client& client, const config::ScrollSettings& settings)
    : client_(client), settings_(settings), timer_(loop, [this] { retry(); }) {}

void FramePacer::requestFrame() {
    requested_ = true;
    due_ = {};
    timer_.startAt(due_);
}

void FramePacer::outputArrived(std::size_t bytes, bool dry) {
    const io::Clock::time_point now = io::Clock::now();
    if (undrawnBytes_ == 0) {
        firstUndrawn_ = now;
    }
    undrawnBytes_ += bytes;
    if (undrawnBytes_ == 0) {
        return;
    }
    if (requested_) {
        // It may have been refused during a synchronised update, which this output ends.
        if (!timer_.running()) {
            retry();
        }
        return;
    }
    const io::Clock::time_point nextRefresh = lastFrame_ + frameInterval();
    const bool wasIdle = firstUndrawn_ > nextRefresh;
    // After idleness the program gets half a frame to finish, so that its first one is whole.
    const io::Clock::time_point latest =
        wasIdle ? firstUndrawn_ + frameInterval() / 2 : nextRefresh;
    if (!dry || (!wasIdle && promptFrames_ == 0)) {
        drawAt(latest, now);
    } else if (promptFrames_ > 0 && undrawnBytes_ <= largestEcho) {
        drawAt(now, now);
    } else {
        drawAt(std::min(now + quietTime, latest), now);
    }
}

void FramePacer::backgroundChanged(bool shown) {
    const io::Clock::time_point now = io::Clock::now();
    const io::Clock::duration interval = shown ? frameInterval() : labelInterval;
    drawAt(std::min(due_, std::max(lastFrame_ + interval, now + quietTime)), now);
}

void FramePacer::retry() {
    if (owesFrame()) {
        drawAt(due_, io::Clock::now());
    }
}

/// The interval is a tenth shorter than the display's, so that each refresh finds a new frame
/// whatever the phase and the jitter.
io::Clock::duration FramePacer::frameInterval() const {
    return settings_.buffered ? io::Clock::duration(1s) / settings_.bufferedFps
                              : io::Clock::duration(900ms) / settings_.refreshRate;
}

void FramePacer::drawAt(io::Clock::time_point due, io::Clock::time_point now) {
    due_ = due;
    if (due > now) {
        timer_.startAt(due);
        return;
    }
    timer_.stop();
    if (client_.readyForFrame()) {
        const bool answers = promptFrames_ > 0 && undrawnBytes_ > 0;
        drawsEcho_ = answers && undrawnBytes_ <= largestEcho;
        promptFrames_ -= answers ? 1 : 0;
        due_ = nothingOwed;
        lastFrame_ = now;
        undrawnBytes_ = 0;
        requested_ = false;
        client_.drawFrame(std::exchange(whole_, false));
    }
}

} // namespace glass::app
