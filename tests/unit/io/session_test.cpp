#include "base/descriptor.hpp"
#include "base/diagnostics.hpp"
#include "config/settings/process_settings.hpp"
#include "config/values/tty_modes.hpp"
#include "fixture.hpp"
#include "io/channel.hpp"
#include "io/pty/child_command.hpp"
#include "io/pty/pty.hpp"

#include <array>
#include <csignal>
#include <fcntl.h>
#include <fstream>
#include <string>
#include <sys/stat.h>
#include <unistd.h>
#include <utempter.h>
#include <vector>

namespace glass::io {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::Not;

TEST_F(IoTest, ChildStartsClean) {
    const base::Descriptor stray(open("/dev/null", O_RDONLY));
    const auto previous = std::signal(SIGQUIT, SIG_IGN);
    EXPECT_EQ(run({"grep", "-E", "^Sig(Blk|Ign)", "/proc/self/status"}),
              "SigBlk:\t0000000000000000\r\nSigIgn:\t0000000000000000\r\n");
    std::signal(SIGQUIT, previous);
    EXPECT_EQ(run({"ls", "-1", "/proc/self/fd"}), "0\r\n1\r\n2\r\n3\r\n");
    EXPECT_EQ(run({"stty size </dev/tty"}), "30 100\r\n");
}

TEST_F(IoTest, EnvironmentDescribesThisTerminal) {
    for (const char* name :
         {"COLUMNS", "TERMCAP", "KITTY_PID", "COLORTERM", "DESKTOP_STARTUP_ID"}) {
        request.environment.set(name, "stale");
    }
    request.environment.set("USER", "ada");
    request.display = ":77";
    request.windowId = 1234;
    EXPECT_THAT(run({"env"}), AllOf(Not(HasSubstr("stale")), HasSubstr("TERM=xterm\r"),
                                    HasSubstr("WINDOWID=1234\r"), HasSubstr("DISPLAY=:77\r"),
                                    HasSubstr("LOGNAME=ada\r"), HasSubstr("XTERM_LOCALE=C\r"),
                                    HasSubstr("XTERM_SHELL=/usr/bin/env\r")));
    settings.colorTerm = "truecolor";
    settings.termName = "no-such-terminal";
    EXPECT_EQ(run({"echo $TERM $COLORTERM"}), "xterm truecolor\r\n");
}

TEST_F(IoTest, ShellIsChosenAndValidated) {
    const auto prepared = [this] { return prepareChild(request, settings, {}, "xterm").command; };
    settings.loginShell = true;
    EXPECT_EQ(prepared().arguments, std::vector<std::string>{"-sh"});
    request.environment.set("SHELL", "/bin/cat");
    EXPECT_EQ(prepared().program, "/bin/cat");
    EXPECT_EQ(prepared().environment.get("SHELL"), "");
    settings.validShells = "# mine\n /bin/cat \n/usr/bin/env";
    EXPECT_EQ(prepared().environment.get("SHELL"), "/bin/cat");
    request.shell = "env";
    EXPECT_EQ(prepared().environment.get("SHELL"), "/usr/bin/env");
    request.shell = "no-such-shell";
    EXPECT_EQ(prepared().program, "/bin/cat");
}

TEST_F(IoTest, AMissingCommandIsNamed) {
    try {
        start({"no-such-program", "argument"});
        ADD_FAILURE();
    } catch (const base::Failure& failure) {
        EXPECT_THAT(failure.what(), HasSubstr("\"no-such-program\": command not found"));
        EXPECT_EQ(failure.code(), base::ExitCode::exec);
    }
    run({"no-such-program"});
    ASSERT_TRUE(session->failure());
    EXPECT_THAT(session->failure()->what(), HasSubstr("no-such-program"));
    run({"exit 127"});
    EXPECT_FALSE(session->failure());
}

TEST_F(IoTest, AScriptNeedsNoInterpreterLine) {
    std::ofstream(folder + "/script") << "echo $1";
    chmod((folder + "/script").c_str(), 0700);
    EXPECT_EQ(run({folder + "/script", "word"}), "word\r\n");
}

TEST_F(IoTest, SettingsReachTheLine) {
    settings.ttyModes = config::parseTtyModes("intr ^a  quit \\002 susp ^- dsusp ^Y -tabs").value();
    EXPECT_EQ(config::parseTtyModes(config::printTtyModes(settings.ttyModes)), settings.ttyModes);
    for (const char* bad : {"intr", "nothing ^a", "intr abc", "intr \\777"}) {
        EXPECT_FALSE(config::parseTtyModes(bad)) << bad;
    }
    settings.baudRate = 9600;
    settings.messages = false;
    settings.termName = "vt100";
    settings.utf8 = config::Utf8Mode::always;
    EXPECT_THAT(run({"stty -a; stat -c %a $(tty)"}),
                AllOf(HasSubstr("9600 baud"), HasSubstr("intr = ^A; quit = ^B; erase = ^H"),
                      HasSubstr("susp = <undef>"), HasSubstr("tab3"), Not(HasSubstr("-iutf8")),
                      EndsWith("\n600\r\n")));
    settings.ptyInitialErase = true;
    startReady("stty kill ^G; echo ready; read x");
    EXPECT_EQ(session->pty().eraseCharacter(), '\x7f');
    EXPECT_THAT(session->pty().specialCharacters(), AllOf(HasSubstr("\a"), Not(HasSubstr("\x15"))));
}

TEST_F(IoTest, LastOutputSurvivesPausesAndSmallBites) {
    bite = 7;
    pausing = true;
    start({"seq 300; printf end"});
    until([this] { return !session->running() && session->channel().paused(); });
    EXPECT_LE(output.size(), bite);
    until([this] {
        session->channel().resume();
        return endings > 0;
    });
    std::string expected;
    for (int i = 1; i <= 300; ++i) {
        expected += std::to_string(i) + "\r\n";
    }
    EXPECT_EQ(output, expected + "end");
}

TEST_F(IoTest, OnlyTheChildDecidesTheEnd) {
    EXPECT_EQ(run({"trap '' HUP; exec 3<&0; cat <&3 & printf end"}), "end");
    EXPECT_THAT(run({"trap '' HUP; yes 2>&- & echo end"}), HasSubstr("end"));
    EXPECT_EQ(run({"exec <&- >&- 2>&-; sleep 0.05; printf back >/dev/tty"}), "back");
}

TEST_F(IoTest, AHugePasteWithEchoArrivesWhole) {
    std::string paste;
    for (int line = 0; paste.size() < 10'000'000; ++line) {
        paste += std::to_string(line) + std::string(70, 'x') + "\n";
    }
    start({"tee", folder + "/pasted"});
    session->channel().write(paste);
    session->channel().write("\x04");
    until([this] { return endings > 0; });
    EXPECT_TRUE(contents(folder + "/pasted") == paste);
}

TEST_F(IoTest, UnreadRepliesAreDroppedWholeButKeysNever) {
    startReady("stty raw -echo; echo ready; head -n 1 >$HOME/read");
    const std::string reply = "<" + std::string(998, 'r') + ">";
    for (int i = 0; i < 3000; ++i) {
        session->channel().reply(reply);
    }
    session->channel().write("key\n");
    until([this] { return endings > 0; });
    const std::string read = contents(folder + "/read");
    EXPECT_THAT(read, EndsWith(">key\n"));
    EXPECT_EQ(read.size() % reply.size(), 4U);
    EXPECT_GT(read.size(), Channel::replyLimit - reply.size());
    EXPECT_LT(read.size(), 2 * Channel::replyLimit);
}

TEST_F(IoTest, SignalsAndDirectoryAreTheChilds) {
    startReady("cd /usr; echo ready; read x");
    EXPECT_EQ(session->workingDirectory(), "/usr");
    session->sendSignal(SIGTERM);
    until([this] { return endings > 0; });
    EXPECT_FALSE(session->running());
}

TEST_F(IoTest, AnInheritedPtyIsToldTheWindow) {
    const Pty pty = Pty::open();
    const base::Descriptor slave(open(pty.name().c_str(), O_RDWR | O_NOCTTY));
    settings.slave = "pts/0/" + std::to_string(dup(pty.master()));
    request.windowId = 0xabc;
    start({});
    std::array<char, 16> line{};
    ASSERT_EQ(read(slave.get(), line.data(), line.size()), 4);
    EXPECT_STREQ(line.data(), "abc\n");
    EXPECT_THROW(Pty::inherit("ab999"), base::Failure);
    EXPECT_THROW(Pty::inherit("a"), base::Failure);
}

TEST_F(IoTest, LoginIsRecordedAndRemoved) {
    const std::string helper = folder + "/helper";
    std::ofstream(helper) << "#!/bin/sh\necho $* >>" << folder << "/records\n";
    chmod(helper.c_str(), 0700);
    utempter_set_helper(helper.c_str());
    settings.utmpInhibit = false;
    settings.utmpDisplayId = false;
    request.display = "host:3.0";
    start({"cat"});
    until([this] { return !contents(folder + "/records").empty(); });
    session.reset();
    utempter_set_helper(nullptr);
    EXPECT_EQ(contents(folder + "/records"), "add host\ndel\n");
}

TEST_F(IoTest, ALegacySessionIsConvertedBothWays) {
    settings.locale = "KOI8-R";
    start({"head -n 1 | od -An -tx1"});
    session->channel().write("я€\n");
    until([this] { return endings > 0; });
    EXPECT_EQ(output, "я?\r\n d1 3f 0a\r\n");

    settings.localeFilter = "echo -p";
    EXPECT_EQ(run({"ls", "-l"}), "-p -encoding KOI8-R -- /usr/bin/ls -l\r\n");
}

} // namespace
} // namespace glass::io
