#include "base/descriptor.hpp"
#include "fixture.hpp"
#include "io/channel.hpp"

#include <algorithm>
#include <cstdlib>
#include <fcntl.h>
#include <string>
#include <string_view>
#include <termios.h>
#include <unistd.h>

namespace glass::io {
namespace {

constexpr std::string_view graphicsReply = "\033_Gi=1;OK\033\\";

/// Plays the program on a pty, which starts in canonical mode.
class HeldReplies : public IoTest {
public:
    HeldReplies() {
        EXPECT_EQ(unlockpt(master.get()), 0);
        program = base::Descriptor(open(ptsname(master.get()), O_RDWR | O_NOCTTY | O_NONBLOCK));
    }

    /// With TCSAFLUSH this discards the input that has come so far.
    void enterRawMode(int when) const {
        termios modes{};
        ASSERT_EQ(tcgetattr(program.get(), &modes), 0);
        cfmakeraw(&modes);
        ASSERT_EQ(tcsetattr(program.get(), when, &modes), 0);
    }

    /// What the program can read now, without a turn of the loop.
    [[nodiscard]] std::string readNow() const {
        std::string bytes(256, 0);
        bytes.resize(std::max<ssize_t>(read(program.get(), bytes.data(), bytes.size()), 0));
        return bytes;
    }

    base::Descriptor master{posix_openpt(O_RDWR | O_NOCTTY)};
    base::Descriptor program;
    Channel channel{loop, master.get(), *this};
};

TEST_F(HeldReplies, AGraphicsReplyAndThoseBehindItOutlastAFlush) {
    channel.reply(graphicsReply);
    channel.reply("\033[0n");
    enterRawMode(TCSAFLUSH);
    std::string input;
    until([&] { return (input += readNow()).ends_with('n'); });
    EXPECT_EQ(input, std::string(graphicsReply) + "\033[0n");
}

TEST_F(HeldReplies, NoOtherReplyWaitsAndNoneInRawMode) {
    channel.reply("\033[0n");
    enterRawMode(TCSANOW);
    EXPECT_EQ(readNow(), "\033[0n");
    channel.reply(graphicsReply);
    EXPECT_EQ(readNow(), graphicsReply);
}

TEST_F(HeldReplies, AKeyDoesNotOvertakeThem) {
    channel.reply(graphicsReply);
    channel.write("\n");
    EXPECT_EQ(readNow(), std::string(graphicsReply) + '\n');
}

TEST_F(HeldReplies, TheyAreSentInTheEndIfTheModeStays) {
    channel.reply(graphicsReply);
    until([this] { return output.ends_with('\\'); });
    EXPECT_THAT(output, HasSubstr("Gi=1;OK"));
}

} // namespace
} // namespace glass::io
