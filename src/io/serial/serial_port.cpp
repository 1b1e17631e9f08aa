#include "io/serial/serial_port.hpp"

#include "base/diagnostics.hpp"
#include "io/serial/line_speed.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cstdlib>
#include <fcntl.h>
#include <fmt/format.h>
#include <grp.h>
#include <poll.h>
#include <string_view>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <utility>

namespace glass::io {
namespace {

constexpr int usualSerialBaud = 115200;

constexpr std::array<tcflag_t, 4> characterSizes{CS5, CS6, CS7, CS8};
constexpr tcflag_t parityMask = PARENB | PARODD | CMSPAR;
constexpr std::array<std::pair<char, tcflag_t>, 5> parities{
    {{'N', 0}, {'E', PARENB}, {'O', PARENB | PARODD}, {'M', parityMask}, {'S', PARENB | CMSPAR}}};

tcflag_t framingFlags(const config::Framing& framing) {
    return characterSizes[framing.dataBits - 5] | (framing.stopBits == 2 ? CSTOPB : 0) |
           std::ranges::find(parities, framing.parity, &std::pair<char, tcflag_t>::first)->second;
}

config::Framing framingOf(tcflag_t flags) {
    const tcflag_t parity = (flags & PARENB) != 0 ? flags & parityMask : 0;
    return {5 + static_cast<int>(std::ranges::find(characterSizes, flags & CSIZE) -
                                 characterSizes.begin()),
            std::ranges::find(parities, parity, &std::pair<char, tcflag_t>::second)->first,
            (flags & CSTOPB) != 0 ? 2 : 1};
}

std::string accessAdvice(const std::string& device) {
    struct stat status{};
    const bool forGroup =
        stat(device.c_str(), &status) == 0 && status.st_gid != 0 && (status.st_mode & S_IWGRP) != 0;
    if (const group* owners = forGroup ? getgrgid(status.st_gid) : nullptr) {
        return fmt::format("join its group with \"sudo usermod -aG {} $USER\" and log in again",
                           owners->gr_name);
    }
    return fmt::format("\"ls -lL {}\" shows who may; ask its owner for read and write access",
                       device);
}

[[noreturn]] void refuseDevice(const std::string& device, int error) {
    throw base::Failure(serialAdvice(device, error), base::ExitCode::openTty);
}

} // namespace

std::string serialAdvice(const std::string& device, int error) {
    switch (error) {
    case ENOENT:
    case ENODEV:
    case ENXIO:
        return fmt::format("there is no device {}; plug it in, or look for its name with "
                           "\"ls /dev/serial/by-id\"",
                           device);
    case EBUSY:
    case EWOULDBLOCK:
        return fmt::format("{0} is in use by another program; find that with \"fuser -v {0}\" and "
                           "end it",
                           device);
    case EACCES:
    case EPERM: return fmt::format("you may not use {}; {}", device, accessAdvice(device));
    case ENOTTY:
    case EISDIR:
        return fmt::format("{} is not a terminal device; -D takes one such as /dev/ttyUSB0",
                           device);
    default: return fmt::format("cannot open {}: {}", device, base::errorText(error));
    }
}

termios serialModes(const config::SerialSettings& settings, termios modes) {
    modes.c_iflag = settings.inputFlags.value_or(IGNBRK);
    modes.c_oflag = settings.outputFlags.value_or(0);
    // Whether closing drops DTR, which resets some boards, stays as the user has set it.
    modes.c_cflag = settings.controlFlags.value_or(CS8 | CREAD | CLOCAL | (modes.c_cflag & HUPCL));
    modes.c_lflag = settings.localFlags.value_or(0);
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    if (settings.framing) {
        modes.c_cflag &= ~(CSIZE | CSTOPB | parityMask);
        modes.c_cflag |= framingFlags(*settings.framing);
    }
    if (settings.flow) {
        modes.c_cflag &= ~CRTSCTS;
        modes.c_iflag &= ~(IXON | IXOFF | IXANY);
        modes.c_cflag |= settings.flow == config::FlowControl::hardware ? CRTSCTS : 0;
        modes.c_iflag |= settings.flow == config::FlowControl::software ? IXON | IXOFF : 0;
        modes.c_cc[VSTART] = '\021';
        modes.c_cc[VSTOP] = '\023';
    }
    // A speed of 0 would hang up.
    if (settings.baudRate || (modes.c_cflag & CBAUD) == 0) {
        cfsetspeed(&modes, speedCode(settings.baudRate.value_or(usualSerialBaud)).value_or(B38400));
    }
    return modes;
}

std::string refusedModes(const termios& wanted, const termios& actual, int wantedBaud,
                         int actualBaud) {
    std::string refused;
    const auto add = [&refused](std::string_view what) {
        refused.append(refused.empty() ? "" : " or ").append(what);
    };
    // Drivers report the rate that their clock gives, and a receiver copes with a few percent.
    if (wantedBaud > 0 && actualBaud > 0 && std::abs(actualBaud - wantedBaud) > wantedBaud / 33) {
        add(fmt::format("{} baud", wantedBaud));
    }
    if (framingOf(actual.c_cflag) != framingOf(wanted.c_cflag)) {
        add(config::printFraming(framingOf(wanted.c_cflag)));
    }
    if ((wanted.c_cflag & ~actual.c_cflag & CRTSCTS) != 0) {
        add("RTS/CTS");
    }
    return refused;
}

SerialPort::SerialPort(const config::SerialSettings& settings)
    // Without O_NONBLOCK, opening would wait for a carrier.
    : descriptor_(::open(settings.device.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)) {
    int exclusive = 0;
    if (!descriptor_ || tcgetattr(descriptor(), &original_) != 0 ||
        flock(descriptor(), LOCK_EX | LOCK_NB) != 0) {
        refuseDevice(settings.device, errno);
    }
    // The kernel lets root open a device that another program holds exclusively.
    if (ioctl(descriptor(), TIOCGEXCL, &exclusive) == 0 && exclusive != 0) {
        refuseDevice(settings.device, EBUSY);
    }
    originalSpeed_ = exactSpeed(descriptor());
    ioctl(descriptor(), TIOCEXCL);
    try {
        configure(settings);
    } catch (const base::Failure&) {
        restore();
        throw;
    }
}

SerialPort::~SerialPort() {
    constexpr int milliseconds = 10;
    for (const Clock::time_point start = Clock::now(); !drained(start);) {
        poll(nullptr, 0, milliseconds);
    }
    restore();
}

void SerialPort::configure(const config::SerialSettings& settings) const {
    const termios modes = serialModes(settings, original_);
    // The C library says EINVAL if the driver has replaced a framing that it cannot do.
    if (tcsetattr(descriptor(), TCSANOW, &modes) != 0 && errno != EINVAL) {
        refuseDevice(settings.device, errno);
    }
    if (settings.baudRate && !speedCode(*settings.baudRate) &&
        !setExactSpeed(descriptor(), *settings.baudRate)) {
        throw base::Failure(fmt::format("{} cannot run at {} baud; give -baudrate a standard rate "
                                        "such as 9600 or 115200",
                                        settings.device, *settings.baudRate),
                            base::ExitCode::openTty);
    }
    termios actual{};
    tcgetattr(descriptor(), &actual);
    if (const std::string refused = refusedModes(modes, actual, settings.baudRate.value_or(0),
                                                 exactSpeed(descriptor()).value_or(0));
        !refused.empty()) {
        base::warn(fmt::format("{} cannot do {}, and runs at {}", settings.device, refused,
                               description()));
    }
}

std::string SerialPort::description() const {
    termios modes{};
    tcgetattr(descriptor(), &modes);
    const std::optional<int> speed = exactSpeed(descriptor());
    return fmt::format("{}{}{}{}", speed ? fmt::format("{} ", *speed) : "",
                       config::printFraming(framingOf(modes.c_cflag)),
                       (modes.c_cflag & CRTSCTS) != 0 ? " RTS/CTS" : "",
                       (modes.c_iflag & IXON) != 0 ? " XON/XOFF" : "");
}

bool SerialPort::setBreak(bool on) const {
    return ioctl(descriptor(), on ? TIOCSBRK : TIOCCBRK) == 0;
}

bool SerialPort::drained(Clock::time_point since) const {
    int waiting = 0;
    if (ioctl(descriptor(), TIOCOUTQ, &waiting) != 0 || waiting == 0) {
        return true;
    }
    // Output that flow control holds back would keep a break or a close waiting for ever.
    if (Clock::now() - since < std::chrono::milliseconds(250)) {
        return false;
    }
    tcflush(descriptor(), TCOFLUSH);
    return true;
}

void SerialPort::restore() const {
    tcsetattr(descriptor(), TCSANOW, &original_);
    if (originalSpeed_ && originalSpeed_ != exactSpeed(descriptor())) {
        setExactSpeed(descriptor(), *originalSpeed_);
    }
    ioctl(descriptor(), TIOCNXCL);
}

} // namespace glass::io
