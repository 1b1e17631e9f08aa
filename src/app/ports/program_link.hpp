#pragma once

#include "app/presenter.hpp"
#include "io/log.hpp"
#include "io/session.hpp"

namespace glass::app {

/// Another emulator, which takes the program's output in place of the terminal.
class Diversion {
public:
    virtual ~Diversion() = default;
    /// Returns how much it took: all, unless it has ended the diversion on the way.
    virtual std::size_t takeOutput(std::string_view bytes) = 0;
    /// Control is going back to the loop, after so many bytes; see io::Consumer::sliceEnded.
    virtual void outputPaused(std::size_t bytes, bool dry) = 0;
};

/// Joins the terminal to the program on its pty, or to a serial line.
class ProgramLink final : io::Consumer, public vt::ReplyPort {
public:
    ProgramLink(io::EventLoop& loop, io::Launcher& launcher, const config::Settings& settings,
                const io::Encoding& encoding, vt::Terminal& terminal, Presenter& presenter,
                view::Viewport& viewport, view::TopLevel& window);

    /// Starts the program, once.
    void start(const io::ChildRequest& request);
    /// Why the program could not be run, or what killed it.
    [[nodiscard]] const std::optional<base::Failure>& failure() const { return failure_; }

    /// After the end: whether the window is to stay.
    [[nodiscard]] bool holds() const;

    /// What the user typed or pasted.
    void send(std::string_view bytes) { session_->type(bytes); }
    void sendReply(std::string_view bytes) override { session_->channel().reply(bytes); }

    /// Holds the program's output back, after the sequence that is being carried out.
    void pause() { terminal_.pause(); }
    void resume();
    /// Lets output go on that was waiting to be seen.
    void frameDrawn();

    /// Gives it the output from the end of the present sequence on; null gives it back.
    void divert(Diversion* diversion);

    /// Does what the destructor would, for when the process must end without it.
    void hangUp();

    void setLogging(bool on);
    [[nodiscard]] bool logging() const { return log_.active(); }

    [[nodiscard]] const io::Session& session() const { return *session_; }
    [[nodiscard]] io::Session& session() { return *session_; }

private:
    std::size_t consume(std::string_view bytes) override;
    void sliceEnded(bool dry) override;
    void ended() override;

    std::unique_ptr<io::Session> openSession(io::Launcher& launcher, const io::Encoding& encoding);
    void showLine(std::string_view line);
    [[nodiscard]] bool mustBeSeenFirst(bool stoppedEarly) const;

    io::EventLoop& loop_;
    const config::Settings& settings_;
    vt::Terminal& terminal_;
    Presenter& presenter_;
    view::Viewport& viewport_;
    view::TopLevel& window_;
    std::unique_ptr<io::Session> session_;
    Diversion* diversion_ = nullptr;
    io::Log log_;
    std::optional<base::Failure> failure_;
    std::size_t sliceBytes_ = 0;
    std::size_t divertedBytes_ = 0;
    grid::RowNumber topAtLastFrame_ = 0;
    bool started_ = false;
    bool feeding_ = false;
    bool awaitsFrame_ = false;
    bool utf8_;
};

} // namespace glass::app
