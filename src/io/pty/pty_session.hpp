#pragma once

#include "base/diagnostics.hpp"
#include "base/geometry.hpp"
#include "config/settings/process_settings.hpp"
#include "io/channel.hpp"
#include "io/encoding.hpp"
#include "io/event_loop.hpp"
#include "io/process/launcher.hpp"
#include "io/pty/child_command.hpp"
#include "io/pty/login_record.hpp"
#include "io/pty/pty.hpp"
#include "io/session.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <sys/types.h>

namespace glass::io {

/// A session with a program on a pty. With -S, the pty and its program belong to another process.
///
/// The session ends when the child does, even if other processes still have the pty open.
/// Destroying it hangs up on all of them.
class PtySession final : public Session {
public:
    /// Opens and configures the pty. Throws base::Failure.
    PtySession(EventLoop& loop, Launcher& launcher, config::ProcessSettings settings,
               Encoding encoding, Consumer& consumer);
    PtySession(const PtySession&) = delete;
    PtySession& operator=(const PtySession&) = delete;
    ~PtySession() override;

    void start(const ChildRequest& request) override;
    Channel& channel() override { return channel_; }
    void type(std::string_view bytes) override { channel_.write(bytes); }
    void hangUp() override;
    [[nodiscard]] bool running() const override { return child_ > 0; }
    [[nodiscard]] const std::string& term() const override { return term_; }
    /// Set if the child crashed or was killed, or the shell could not run the word that -e gave.
    [[nodiscard]] const std::optional<base::Failure>& failure() const override { return failure_; }

    void resize(base::GridSize cells, base::PixelSize pixels) const override {
        pty_.resize(cells, pixels);
    }
    void setUtf8(bool utf8) const override { pty_.setUtf8(utf8); }
    [[nodiscard]] std::optional<char> eraseCharacter() const override {
        return pty_.eraseCharacter();
    }
    [[nodiscard]] std::string specialCharacters() const override {
        return pty_.specialCharacters();
    }
    void sendBreak() override;
    [[nodiscard]] bool childFailed() const override { return childFailed_; }
    void sendSignal(int signal) const override;
    [[nodiscard]] std::string foregroundProgram() const override;
    [[nodiscard]] std::string workingDirectory() const override;

    [[nodiscard]] const Pty& pty() const { return pty_; }

private:
    void childExited(int status, const std::string& doubtfulWord);

    EventLoop& loop_;
    Launcher& launcher_;
    config::ProcessSettings settings_;
    Encoding encoding_;
    Pty pty_;
    Channel channel_;
    std::string term_;
    pid_t child_ = 0;
    /// The last part of the shell's path, if the child was started as a shell.
    std::string shellName_;
    bool childFailed_ = false;
    std::optional<LoginRecord> record_;
    std::optional<base::Failure> failure_;
};

} // namespace glass::io
