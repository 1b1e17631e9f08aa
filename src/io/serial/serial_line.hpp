#pragma once

#include "base/diagnostics.hpp"
#include "config/settings/serial_settings.hpp"
#include "io/channel.hpp"
#include "io/encoding.hpp"
#include "io/event_loop.hpp"
#include "io/pty/child_command.hpp"
#include "io/serial/serial_port.hpp"
#include "io/session.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace glass::io {

/// A device in place of a program, with the escapes that begin with Return and a tilde.
class SerialLine final : public Session, Consumer {
public:
    /// Shows the user one line about the connection.
    using Notify = std::function<void(std::string_view)>;

    SerialLine(EventLoop& loop, config::SerialSettings settings, std::string term,
               Encoding encoding, Consumer& consumer, Notify notify);
    SerialLine(const SerialLine&) = delete;
    SerialLine& operator=(const SerialLine&) = delete;
    ~SerialLine() override;

    void start(const ChildRequest& request) override;
    Channel& channel() override { return *channel_; }
    void type(std::string_view bytes) override;
    void sendBreak() override;
    void hangUp() override;
    [[nodiscard]] bool running() const override { return port_ || retry_.running(); }
    [[nodiscard]] const std::string& term() const override { return term_; }
    [[nodiscard]] const std::optional<base::Failure>& failure() const override { return failure_; }

private:
    enum class Typed { midLine, lineEnd, tilde };

    std::size_t consume(std::string_view bytes) override { return consumer_.consume(bytes); }
    void sliceEnded(bool dry) override { consumer_.sliceEnded(dry); }
    void ended() override;

    void connect();
    void tryAgain();
    void startBreak();
    void endBreak();
    /// Closes the port once its output has gone, without waiting for that.
    void leavePort();
    /// Returns whether the key means anything after a tilde.
    bool runEscape(char key);

    EventLoop& loop_;
    config::SerialSettings settings_;
    std::string term_;
    Encoding encoding_;
    Consumer& consumer_;
    Notify notify_;
    std::unique_ptr<SerialPort> port_;
    /// A channel always exists. Without a port, it reads nothing and discards what is written.
    std::optional<Channel> channel_;
    Timer retry_;
    Timer breakStart_;
    Clock::time_point breakAskedFor_;
    Timer breakEnd_;
    Typed typed_ = Typed::lineEnd;
    /// Why the last try failed, so that it is said only once.
    std::string obstacle_;
    std::optional<base::Failure> failure_;
};

} // namespace glass::io
