#pragma once

#include "base/descriptor.hpp"
#include "base/geometry.hpp"
#include "config/settings/process_settings.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <sys/types.h>

namespace glass::io {

/// A pseudo-terminal.
class Pty {
public:
    /// Opens a new one. Throws base::Failure.
    static Pty open();
    /// Takes over the descriptor that the argument of -S names. Throws base::Failure.
    static Pty inherit(std::string_view argument);

    /// Sets the modes, the speed, the permissions and the console's redirection, and warns of what
    /// cannot be done. `backspace` is the character that terminfo gives for that key.
    void configure(const config::ProcessSettings& settings, std::optional<char> backspace);
    /// Whether the line editor erases whole UTF-8 characters.
    void setUtf8(bool utf8) const;
    /// The foreground job gets SIGWINCH if this is a change.
    void resize(base::GridSize cells, base::PixelSize pixels) const;

    /// After this, reading the master reports the end once no process has the slave open.
    void releaseSlave() { slave_.reset(); }

    /// The erase character now in force.
    [[nodiscard]] std::optional<char> eraseCharacter() const;
    /// The characters that stty now shows as intr, erase, kill and so on.
    [[nodiscard]] std::string specialCharacters() const;
    /// The foreground process group; not positive if there is none.
    [[nodiscard]] pid_t foregroundGroup() const;

    [[nodiscard]] int master() const { return master_.get(); }
    /// The slave's path; empty if the pty was inherited.
    [[nodiscard]] const std::string& name() const { return name_; }

private:
    base::Descriptor master_;
    /// Held open so that a program can close and reopen its terminal without ending the session.
    base::Descriptor slave_;
    std::string name_;
};

} // namespace glass::io
