#include "config/settings/serial_settings.hpp"
#include "io/serial/serial_port.hpp"

#include <cerrno>
#include <gmock/gmock.h>
#include <string_view>
#include <termios.h>
#include <utility>

namespace glass::io {
namespace {

// A pty is always 8 bits without parity, so the end-to-end tests cannot see these.
TEST(SerialModes, SpellEachFramingOverTheFlagWord) {
    const std::pair<std::string_view, tcflag_t> cases[] = {
        {"8N1", CS8},
        {"7E1", CS7 | PARENB},
        {"7o2", CS7 | PARENB | PARODD | CSTOPB},
        {"6M1", CS6 | PARENB | PARODD | CMSPAR},
        {"5S2", CS5 | PARENB | CMSPAR | CSTOPB},
    };
    for (const auto& [text, flags] : cases) {
        config::SerialSettings settings;
        settings.framing = config::parseFraming(text);
        settings.controlFlags = B300 | CREAD | CS8 | PARENB | PARODD | CSTOPB;
        EXPECT_EQ(serialModes(settings, {}).c_cflag, B300 | CREAD | flags) << text;
    }
    for (const char* text : {"", "8N", "9N1", "4N1", "8X1", "8N3", "8N11"}) {
        EXPECT_FALSE(config::parseFraming(text)) << text;
    }
}

TEST(SerialModes, NeverHangUpForWantOfASpeed) {
    config::SerialSettings settings;
    settings.controlFlags = CS8 | CREAD;
    const termios modes = serialModes(settings, {});
    EXPECT_EQ(cfgetospeed(&modes), B115200);
}

TEST(SerialModes, NameWhatTheDriverHasReplaced) {
    const termios wanted{.c_cflag = CS7 | PARENB | CRTSCTS};
    EXPECT_EQ(refusedModes(wanted, wanted, 115200, 115384), "");
    EXPECT_EQ(refusedModes(wanted, wanted, 115200, 0), "");
    EXPECT_EQ(refusedModes(wanted, {.c_cflag = CS8}, 921600, 115200),
              "921600 baud or 7E1 or RTS/CTS");
}

TEST(SerialAdvice, SaysHowToGetAccess) {
    EXPECT_THAT(serialAdvice("/nonexistent/port", EACCES),
                testing::AllOf(testing::HasSubstr("you may not use /nonexistent/port"),
                               testing::HasSubstr("ask its owner")));
}

} // namespace
} // namespace glass::io
