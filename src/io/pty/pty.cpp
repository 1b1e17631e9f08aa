#include "io/pty/pty.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "io/pty/saved_tty_state.hpp"
#include "io/serial/line_speed.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <fmt/format.h>
#include <grp.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

namespace glass::io {
namespace {

speed_t ptySpeed(int baud) {
    const std::optional<unsigned> code = speedCode(baud);
    if (!code) {
        base::warn(fmt::format("{} is not a standard baud rate; using 38400", baud));
    }
    return code.value_or(B38400);
}

/// All zero, and so without special characters, if the descriptor is not a terminal.
termios modesOf(int descriptor) {
    termios modes{};
    tcgetattr(descriptor, &modes);
    return modes;
}

/// Gives the device to the group "tty", in which write and wall run. Returns false if it has to
/// stay in the user's own group.
bool giveToTtyGroup(int slave) {
    // The system has usually set the group already, which saves looking it up.
    struct stat device{};
    if (fstat(slave, &device) == 0 && device.st_gid != getegid()) {
        return true;
    }
    const group* tty = getgrnam("tty");
    return tty != nullptr && fchown(slave, static_cast<uid_t>(-1), tty->gr_gid) == 0;
}

void redirectConsole(int slave) {
    struct stat console{};
    if (stat("/dev/console", &console) != 0 || console.st_uid != getuid()) {
        base::warn("cannot receive console output: /dev/console is not yours");
    } else if (ioctl(slave, TIOCCONS, nullptr) != 0) {
        base::warn("cannot receive console output: " + base::errorText(errno));
    }
}

} // namespace

Pty Pty::open() {
    constexpr int flags = O_RDWR | O_NOCTTY | O_CLOEXEC;
    const auto require = [](bool done, std::string_view what, base::ExitCode code) {
        if (!done) {
            throw base::Failure(fmt::format("cannot {}: {}", what, base::errorText(errno)), code);
        }
    };
    Pty pty;
    pty.master_.reset(posix_openpt(flags));
    if (!pty.master_ && errno == ENOSPC) {
        // The system's message for this error would make the user think that the disk is full.
        throw base::Failure("cannot get a pseudo-terminal: all are in use (see sysctl kernel.pty)",
                            base::ExitCode::noPtys);
    }
    require(pty.master_ && grantpt(pty.master()) == 0 && unlockpt(pty.master()) == 0,
            "get a pseudo-terminal", base::ExitCode::noPtys);
    std::array<char, 64> name{};
    require(ptsname_r(pty.master(), name.data(), name.size()) == 0, "name the pseudo-terminal",
            base::ExitCode::ptyName);
    pty.name_ = name.data();
    pty.slave_.reset(::open(name.data(), flags));
    require(bool(pty.slave_), "open the pseudo-terminal", base::ExitCode::openPty);
    return pty;
}

Pty Pty::inherit(std::string_view argument) {
    const std::size_t slash = argument.rfind('/');
    const std::size_t start = slash == std::string_view::npos ? 2 : slash + 1;
    const auto number = base::parseInteger(argument.substr(std::min(start, argument.size())));
    if (!number || fcntl(*number, F_SETFD, FD_CLOEXEC) != 0) {
        throw base::Failure(fmt::format(
            "-S{} does not name an open descriptor; the forms are -Sab3 and -Sname/3", argument));
    }
    Pty pty;
    pty.master_.reset(*number);
    return pty;
}

void Pty::configure(const config::ProcessSettings& settings, std::optional<char> backspace) {
    termios modes = modesOf(slave_.get());
    modes.c_iflag = ICRNL | IXON;
    modes.c_oflag = OPOST | ONLCR | (settings.ttyModes.expandTabs == true ? TAB3 : TAB0);
    modes.c_cflag = CS8 | CREAD;
    modes.c_lflag = ISIG | ICANON | IEXTEN | ECHO | ECHOE | ECHOK | ECHOCTL | ECHOKE;
    cfsetspeed(&modes, ptySpeed(settings.baudRate));
    if (!settings.ptyInitialErase) {
        modes.c_cc[VERASE] = backspace.value_or('\b');
    }
    if (!settings.ttyStateFile.empty()) {
        restoreTtyState(settings.ttyStateFile, modes);
    }
    for (const auto [slot, value] : settings.ttyModes.characters) {
        modes.c_cc[slot] = value;
    }
    if (tcsetattr(slave_.get(), TCSANOW, &modes) != 0) {
        base::warn("cannot set the terminal's modes: " + base::errorText(errno));
    }

    // As in xterm, allowing messages must not let the other members of the user's own group write
    // to the tty.
    const bool ttyGroup = giveToTtyGroup(slave_.get());
    fchmod(slave_.get(), settings.messages && ttyGroup ? 0620 : 0600);
    if (settings.console) {
        redirectConsole(slave_.get());
    }
}

void Pty::setUtf8(bool utf8) const {
    termios modes = modesOf(master());
    modes.c_iflag = utf8 ? modes.c_iflag | IUTF8 : modes.c_iflag & ~IUTF8;
    tcsetattr(master(), TCSANOW, &modes);
}

void Pty::resize(base::GridSize cells, base::PixelSize pixels) const {
    const auto field = [](int value) {
        return static_cast<unsigned short>(std::clamp(value, 0, 0xffff));
    };
    const winsize size{field(cells.rows), field(cells.columns), field(pixels.width),
                       field(pixels.height)};
    ioctl(master(), TIOCSWINSZ, &size);
}

std::optional<char> Pty::eraseCharacter() const {
    const cc_t erase = modesOf(master()).c_cc[VERASE];
    return erase == _POSIX_VDISABLE ? std::nullopt : std::optional(static_cast<char>(erase));
}

std::string Pty::specialCharacters() const {
    const termios modes = modesOf(master());
    std::string characters;
    for (const int slot : {VINTR, VQUIT, VERASE, VKILL, VEOF, VEOL, VEOL2, VSWTC, VSTART, VSTOP,
                           VSUSP, VREPRINT, VWERASE, VLNEXT, VDISCARD}) {
        if (modes.c_cc[slot] != _POSIX_VDISABLE) {
            characters += static_cast<char>(modes.c_cc[slot]);
        }
    }
    return characters;
}

pid_t Pty::foregroundGroup() const {
    return tcgetpgrp(master());
}

} // namespace glass::io
