#pragma once

#include "app/presenter.hpp"
#include "io/log.hpp"
#include "io/session.hpp"

namespace glass::app {

/// Joins the terminal to the program on its pty.
class ProgramLink final : io::Consumer, public vt::ReplyPort {
public:
    ProgramLink(io::EventLoop& loop, io::Launcher& launcher, const config::Settings& settings,
                const io::Encoding& encoding, vt::Terminal& terminal, Presenter& presenter,
                view::Viewport& viewport, view::TopLevel& window);

    /// Starts the program, once.
    void start(const io::ChildRequest& request);
    /// Why the program could not be run, if it could not.
    [[nodiscard]] const std::optional<base::Failure>& failure() const { return failure_; }

    /// What the user typed or pasted.
    void send(std::string_view bytes) { session_.channel().write(bytes); }
    void sendReply(std::string_view bytes) override { session_.channel().reply(bytes); }

    /// Holds the program's output back, after the sequence that is being carried out.
    void pause() { terminal_.pause(); }
    void resume();
    /// Lets output go on that was waiting to be seen.
    void frameDrawn();

    void setLogging(bool on);
    [[nodiscard]] bool logging() const { return log_.active(); }

    [[nodiscard]] const io::Session& session() const { return session_; }

private:
    std::size_t consume(std::string_view bytes) override;
    void sliceEnded(bool dry) override;
    void ended() override;

    [[nodiscard]] bool mustBeSeenFirst(bool stoppedEarly) const;

    io::EventLoop& loop_;
    const config::Settings& settings_;
    vt::Terminal& terminal_;
    Presenter& presenter_;
    view::Viewport& viewport_;
    view::TopLevel& window_;
    io::Session session_;
    io::Log log_;
    std::optional<base::Failure> failure_;
    std::size_t sliceBytes_ = 0;
    grid::RowNumber topAtLastFrame_ = 0;
    bool started_ = false;
    bool awaitsFrame_ = false;
    bool utf8_;
};

} // namespace glass::app
