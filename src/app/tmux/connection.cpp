#include "app/tmux/connection.hpp"

#include "config/settings/process_settings.hpp"
#include "tmux/listing.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <random>
#include <termios.h>
#include <utility>
#include <variant>

namespace glass::app {
namespace {

constexpr std::string_view tmuxGreeting = "glassterm-is-listening";

std::string randomWord() {
    std::random_device random;
    return fmt::format("{:08x}{:08x}{:08x}", random(), random(), random());
}

config::ProcessSettings processForTmux(config::ProcessSettings settings) {
    settings.slave.clear();
    settings.console = false;
    return settings;
}

} // namespace

TmuxConnection::TmuxConnection(const Services& services, const std::vector<std::string>& command,
                               base::GridSize grid, Listener& listener)
    : listener_(listener), parser_(randomWord()), pasteBuffer_("glassterm-" + randomWord()),
      pty_(services.loop, services.launcher,
           processForTmux(services.configuration.settings().process), {.utf8 = true}, *this) {
    pty_.resize(grid, {});
    pty_.start({.command = command, .display = services.platform.displayName()});
}

void TmuxConnection::type(std::string_view bytes) {
    if (stage_ == Stage::prompting || (stage_ == Stage::silent && bytes == "\003")) {
        pty_.type(bytes);
        // A second Enter after a password would be an empty command, which detaches.
        stage_ = bytes.ends_with('\r') ? Stage::silent : stage_;
    }
}

void TmuxConnection::send(std::span<const std::string> commands, Done done) {
    if (stage_ != Stage::connected || commands.empty()) {
        return;
    }
    std::string line;
    for (const std::string& command : commands) {
        line += (line.empty() ? "" : " ; ") + command;
    }
    requests_.push_back({commands.size(), std::move(done)});
    pty_.type(line + '\n');
}

void TmuxConnection::send(const std::string& command, Done done) {
    send(std::span(&command, 1), std::move(done));
}

std::size_t TmuxConnection::consume(std::string_view bytes) {
    for (tmux::Event& event : parser_.feed(bytes)) {
        if (stage_ != Stage::ended) {
            std::visit([this](auto& each) { handle(each); }, event);
        }
    }
    return bytes.size();
}

void TmuxConnection::handle(const tmux::Preamble& preamble) {
    if (std::ranges::any_of(preamble.bytes, [](unsigned char byte) { return byte > ' '; })) {
        stage_ = Stage::prompting;
    }
    listener_.prompted(preamble.bytes);
}

void TmuxConnection::handle(tmux::Started /*started*/) {
    stage_ = Stage::attaching;
    // "tmux -C" leaves the tty as it is, which would echo commands and cut long ones short.
    if (termios modes{}; tcgetattr(pty_.pty().master(), &modes) == 0) {
        cfmakeraw(&modes);
        tcsetattr(pty_.pty().master(), TCSANOW, &modes);
    }
}

void TmuxConnection::greetAfter(const tmux::Reply& reply) {
    if (reply.failed) {
        complaint_ = reply.lines.empty() ? "" : tmux::printable(reply.lines.front());
        return;
    }
    stage_ = Stage::greeting;
    // The user may have typed more than a prompt took. The first line makes that a syntax error,
    // and the greeting shows where the replies to our own commands begin.
    pty_.type(fmt::format(" ; not-a-command\ndisplay-message -p {}\n", tmuxGreeting));
}

void TmuxConnection::handle(tmux::Reply& reply) {
    if (!reply.requested) {
        if (stage_ == Stage::attaching) {
            greetAfter(reply);
        }
    } else if (stage_ == Stage::greeting) {
        if (reply.lines.size() == 1 && reply.lines.front() == tmuxGreeting) {
            stage_ = Stage::connected;
            listener_.connected();
        }
    } else if (!requests_.empty()) {
        Request& oldest = requests_.front();
        oldest.replies.push_back(std::move(reply));
        if (oldest.replies.back().failed || oldest.replies.size() == oldest.commands) {
            const Request answered = std::move(oldest);
            requests_.pop_front();
            if (answered.done) {
                answered.done(answered.replies);
            }
        }
    }
}

void TmuxConnection::handle(const tmux::StrayLine& line) {
    complaint_ = tmux::printable(line.text);
}

void TmuxConnection::handle(const tmux::Exit& exit) {
    const std::string& reason = exit.reason;
    finish(reason.empty() || reason.starts_with("detached") || reason == "exited",
           reason.empty() ? complaint_ : tmux::printable(reason));
}

void TmuxConnection::ended() {
    finish(false, pty_.failure() ? pty_.failure()->what() : complaint_);
}

void TmuxConnection::finish(bool orderly, const std::string& reason) {
    if (std::exchange(stage_, Stage::ended) != Stage::ended) {
        listener_.disconnected(orderly, reason);
    }
}

} // namespace glass::app
