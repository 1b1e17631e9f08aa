#include "io/serial/line_speed.hpp"

#include <algorithm>
#include <array>
#include <sys/ioctl.h>
#include <termios.h>

namespace glass::io {
namespace {

struct LineSpeed {
    int baud;
    speed_t code;
};

constexpr auto lineSpeeds = std::to_array<LineSpeed>({
    {50, B50},           {75, B75},           {110, B110},         {134, B134},
    {150, B150},         {200, B200},         {300, B300},         {600, B600},
    {1200, B1200},       {1800, B1800},       {2400, B2400},       {4800, B4800},
    {9600, B9600},       {19200, B19200},     {38400, B38400},     {57600, B57600},
    {115200, B115200},   {230400, B230400},   {460800, B460800},   {500000, B500000},
    {576000, B576000},   {921600, B921600},   {1000000, B1000000}, {1152000, B1152000},
    {1500000, B1500000}, {2000000, B2000000}, {2500000, B2500000}, {3000000, B3000000},
    {3500000, B3500000}, {4000000, B4000000},
});

/// The kernel's own structure, whose header cannot be included beside <termios.h>. The requests
/// hold its size, so they fail on the few architectures where it has another shape.
struct KernelModes {
    tcflag_t input;
    tcflag_t output;
    tcflag_t control;
    tcflag_t local;
    cc_t discipline;
    std::array<cc_t, 19> characters;
    unsigned inputSpeed;
    unsigned outputSpeed;
};

constexpr unsigned long getKernelModes = _IOR('T', 0x2a, KernelModes); // TCGETS2
constexpr unsigned long setKernelModes = _IOW('T', 0x2b, KernelModes); // TCSETS2
constexpr tcflag_t otherSpeed = 0010000;                               // BOTHER

} // namespace

std::optional<unsigned> speedCode(int baud) {
    const auto* speed = std::ranges::find(lineSpeeds, baud, &LineSpeed::baud);
    return speed == lineSpeeds.end() ? std::nullopt : std::optional(speed->code);
}

std::optional<int> exactSpeed(int descriptor) {
    KernelModes modes{};
    return ioctl(descriptor, getKernelModes, &modes) == 0
               ? std::optional(static_cast<int>(modes.outputSpeed))
               : std::nullopt;
}

bool setExactSpeed(int descriptor, int baud) {
    KernelModes modes{};
    if (baud <= 0 || ioctl(descriptor, getKernelModes, &modes) != 0) {
        return false;
    }
    modes.control = (modes.control & ~(CBAUD | CIBAUD)) | otherSpeed;
    modes.inputSpeed = modes.outputSpeed = baud;
    return ioctl(descriptor, setKernelModes, &modes) == 0;
}

} // namespace glass::io
