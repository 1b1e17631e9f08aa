#pragma once

#include "base/diagnostics.hpp"
#include "base/geometry.hpp"
#include "io/channel.hpp"
#include "io/pty/child_command.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::io {

/// What the terminal talks to: a program on a pty, or a device on a serial line.
///
/// The functions with a default body are meaningful for only one of the two kinds.
class Session {
public:
    virtual ~Session() = default;

    /// Call this once, after `resize`. Throws base::Failure.
    virtual void start(const ChildRequest& request) = 0;
    /// Do not keep the result, since a device that is plugged in again gets a new channel.
    virtual Channel& channel() = 0;
    /// Sends what the user typed or pasted.
    virtual void type(std::string_view bytes) = 0;
    /// Does what the destructor would, for when the process must end without it.
    virtual void hangUp() = 0;
    /// Whether it has started and not yet ended.
    [[nodiscard]] virtual bool running() const = 0;
    /// The value of TERM.
    [[nodiscard]] virtual const std::string& term() const = 0;
    /// After the end: what went wrong, if anything did.
    [[nodiscard]] virtual const std::optional<base::Failure>& failure() const = 0;

    /// On a pty, a break interrupts the foreground job.
    virtual void sendBreak() = 0;

    /// After the end: whether the child was killed or gave a status other than 0.
    [[nodiscard]] virtual bool childFailed() const { return false; }
    virtual void resize(base::GridSize /*cells*/, base::PixelSize /*pixels*/) const {}
    virtual void setUtf8(bool /*utf8*/) const {}
    [[nodiscard]] virtual std::optional<char> eraseCharacter() const { return std::nullopt; }
    [[nodiscard]] virtual std::string specialCharacters() const { return {}; }
    /// Signals the child's process group, if the child is running.
    virtual void sendSignal(int /*signal*/) const {}
    /// The name of the foreground program, or nothing if that is the shell at its prompt.
    [[nodiscard]] virtual std::string foregroundProgram() const { return {}; }
    /// The working directory of the foreground job, or else of the child; empty if unknown.
    [[nodiscard]] virtual std::string workingDirectory() const { return {}; }
};

} // namespace glass::io
