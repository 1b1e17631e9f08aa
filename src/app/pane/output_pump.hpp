#pragma once

#include "app/pane/pane_listener.hpp"
#include "app/pane/pane_modes.hpp"
#include "config/settings.hpp"
#include "config/settings/process_settings.hpp"
#include "config/settings/scroll_settings.hpp"
#include "grid/point.hpp"
#include "io/event_loop.hpp"
#include "io/log.hpp"
#include "io/process/launcher.hpp"
#include "io/session.hpp"
#include "render/viewport.hpp"
#include "vt/terminal.hpp"

#include <cstddef>
#include <string_view>

namespace glass::app {

/// Something that takes the program's output in place of the terminal, such as another emulator.
class Diversion {
public:
    virtual ~Diversion() = default;

    /// Returns how much it took, which is everything unless it ended the diversion on the way.
    virtual std::size_t takeOutput(std::string_view bytes) = 0;
    /// Control is going back to the loop after this many bytes; see io::Consumer::sliceEnded.
    virtual void outputPaused(std::size_t bytes, bool dry) = 0;
};

/// Feeds a session's output to the terminal and the log, and holds it back when it must wait.
class OutputPump {
public:
    OutputPump(io::EventLoop& loop, io::Launcher& launcher, const config::ProcessSettings& settings,
               const config::ScrollSettings& scrolling, const PaneModes& modes,
               io::Session& session, vt::Terminal& terminal, render::Viewport& viewport,
               const PaneRelay& listener);

    /// These two are as in io::Consumer.
    std::size_t consume(std::string_view bytes);
    void sliceEnded(bool dry);

    /// Holds the output back, from the end of the sequence that is being carried out.
    void pause() { terminal_.pause(); }
    void resume();
    /// Smooth scrolling waits for frames only while the pane can be seen.
    void setVisible(bool visible);
    /// Lets output go on that was waiting to be seen.
    void frameDrawn();

    /// Sends the output there from the end of the present sequence on. Null gives it back.
    void divert(Diversion* diversion);

    void setLogging(bool on);
    [[nodiscard]] bool logging() const { return log_.active(); }
    /// Writes out the log's backlog, for when the process must end without destructors.
    void finishLog() { log_.finish(); }

private:
    [[nodiscard]] bool mustBeSeenFirst(bool stoppedEarly) const;

    const config::ProcessSettings& settings_;
    const config::ScrollSettings& scrolling_;
    const PaneModes& modes_;
    io::Session& session_;
    vt::Terminal& terminal_;
    render::Viewport& viewport_;
    const PaneRelay& listener_;
    io::Log log_;
    Diversion* diversion_ = nullptr;

    std::size_t sliceBytes_ = 0;
    std::size_t divertedBytes_ = 0;
    grid::RowNumber topAtLastFrame_ = 0;
    bool visible_ = false;
    bool feeding_ = false;
    bool awaitsFrame_ = false;
    bool utf8_;
};

} // namespace glass::app
