#pragma once

#include "config/settings/scroll_settings.hpp"
#include "io/event_loop.hpp"

#include <cstddef>

namespace glass::app {

/// Decides when a frame is drawn: an echo at once, other output when it pauses, and a flood at the
/// display's rate. No timer runs unless a frame is owed.
class FramePacer {
public:
    class Client {
    public:
        virtual ~Client() = default;
        /// Whether the window can take a frame now. Call retry() when that may have changed.
        [[nodiscard]] virtual bool readyForFrame() = 0;
        /// `whole` says that the window's pixels cannot be relied on.
        virtual void drawFrame(bool whole) = 0;
    };

    /// A client is not ready while this many frames are on their way to the screen.
    static constexpr int mostFramesInFlight = 2;

    FramePacer(io::EventLoop& loop, Client& client, const config::ScrollSettings& settings);

    /// Asks for a frame as soon as the events at hand have been handled.
    void requestFrame();
    /// Asks for a frame that draws every pixel again.
    void requestWholeFrame() {
        whole_ = true;
        requestFrame();
    }
    /// `dry` says that the program has nothing more to say for now.
    void outputArrived(std::size_t bytes, bool dry);
    /// Tells of output in a pane that the user is not typing in. It never delays an echo. If the
    /// pane is not `shown`, only its tab has changed, and a few frames a second are enough.
    void backgroundChanged(bool shown);
    /// The output that follows is an answer that the user waits for.
    void userTyped() { promptFrames_ = framesForAnAnswer; }
    void retry();

    /// Whether the frame being drawn shows a short answer to a key.
    [[nodiscard]] bool drawsEcho() const { return drawsEcho_; }
    [[nodiscard]] bool owesFrame() const { return due_ != nothingOwed; }

private:
    static constexpr io::Clock::time_point nothingOwed = io::Clock::time_point::max();
    /// A key may be followed by its echo, and then by the program's answer in two writes.
    static constexpr int framesForAnAnswer = 3;

    [[nodiscard]] io::Clock::duration frameInterval() const;
    void drawAt(io::Clock::time_point due, io::Clock::time_point now);

    Client& client_;
    const config::ScrollSettings& settings_;
    io::Timer timer_;
    io::Clock::time_point due_ = nothingOwed;
    io::Clock::time_point lastFrame_;
    io::Clock::time_point firstUndrawn_;
    std::size_t undrawnBytes_ = 0;
    int promptFrames_ = framesForAnAnswer;
    bool requested_ = false;
    bool whole_ = false;
    bool drawsEcho_ = false;
};

} // namespace glass::app
