#include "base/diagnostics.hpp"
#include "base/subscribers.hpp"
#include "fixture.hpp"
#include "io/log.hpp"
#include "io/private_file.hpp"
#include "io/process/command_pipe.hpp"
#include "io/process/launcher.hpp"

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <string>
#include <unistd.h>

namespace glass::io {
namespace {

TEST_F(IoTest, DetachedCommandsLeaveNoZombie) {
    Command command = Command::shellLine("pwd >where");
    command.directory = folder;
    const pid_t id = launcher.start(command);
    until([id] { return kill(id, 0) != 0; });
    EXPECT_EQ(contents(folder + "/where"), folder + "\n");
}

TEST_F(IoTest, APipeDeliversItsBacklogAfterClosing) {
    CommandPipe pipe(loop, launcher, "wc -c >>" + folder + "/counts");
    pipe.write(std::string(1'000'000, 'x'));
    pipe.close();
    until([this] { return contents(folder + "/counts") == "1000000\n"; });
    pipe.write("abc");
    pipe.close();
    until([this] { return contents(folder + "/counts") == "1000000\n3\n"; });
}

TEST_F(IoTest, APipeOutlivesItsCommand) {
    CommandPipe pipe(loop, launcher, "exec <&-; printf x >>" + folder + "/runs");
    testing::internal::CaptureStderr();
    for (const char* runs : {"x", "xx"}) {
        pipe.write("a");
        until([&] { return contents(folder + "/runs") == runs; });
        pipe.write("b");
        pipe.close();
    }
    EXPECT_THAT(testing::internal::GetCapturedStderr(), HasSubstr("it has ended"));
}

TEST_F(IoTest, APipeRunsFewCommandsAtOnce) {
    CommandPipe pipe(loop, launcher, "cat");
    // The loop does not turn, so none of them is seen to end.
    for (int run = 0; run <= 16; ++run) {
        EXPECT_EQ(pipe.write(""), run < 16);
        pipe.close();
    }
}

TEST_F(IoTest, FaultsWaitForAListenerAndAreThinnedOut) {
    testing::internal::CaptureStderr();
    for (int count = 0; count < 100; ++count) {
        loop.faults().report(std::to_string(count / 2));
    }
    EXPECT_THAT(testing::internal::GetCapturedStderr(), testing::StartsWith("glassterm: 0\n"));
    std::string heard;
    const auto hear = [&heard](const std::string& message) { heard += message; };
    const base::Subscription first = loop.faults().subscribe(hear);
    const base::Subscription second = loop.faults().subscribe(hear);
    EXPECT_EQ(heard, "01234567");
}

TEST_F(IoTest, ALogIsNotAppendedToAnotherUsersFile) {
    const std::string path = folder + "/log";
    PrivateFile::create(path).write("theirs");
    if (chown(path.c_str(), geteuid() + 1, getegid()) != 0) {
        GTEST_SKIP() << "only root can give a file away";
    }
    EXPECT_THROW(PrivateFile::append(path), base::Failure);
}

TEST_F(IoTest, LogsGoToFilesAndCommands) {
    const std::string path = folder + "/log";
    for (const std::string& destination : {path, "|cat >" + path}) {
        std::filesystem::remove(path);
        Log log(loop, launcher, destination);
        log.write("before ");
        log.start();
        log.write("during");
        log.stop();
        log.write(" after");
        until([&] { return contents(path) == "during"; });
    }
}

TEST_F(IoTest, AFullDiskIsReportedOnce) {
    Log log(loop, launcher, "/dev/full");
    log.start();
    testing::internal::CaptureStderr();
    log.write("a");
    log.write("b");
    const std::string warnings = testing::internal::GetCapturedStderr();
    EXPECT_THAT(warnings, HasSubstr("/dev/full: No space left"));
    EXPECT_EQ(std::ranges::count(warnings, '\n'), 1);
    EXPECT_FALSE(log.active());
}

TEST_F(IoTest, PrivateFilesAreNewPrivateAndNotLinks) {
    namespace fs = std::filesystem;
    const auto first = PrivateFile::createStamped(folder + "/xterm", ".svg");
    const auto second = PrivateFile::createStamped(folder + "/xterm", ".svg");
    EXPECT_THAT(first.path(), testing::MatchesRegex(R"(.*/xterm\.[0-9]{4}(\.[0-9]{2}){5}\.svg)"));
    EXPECT_NE(first.path(), second.path());
    EXPECT_EQ(fs::status(first.path()).permissions(), fs::perms(0600));
    fs::create_symlink(first.path(), folder + "/link");
    EXPECT_THROW(PrivateFile::append(folder + "/link"), base::Failure);
}

} // namespace
} // namespace glass::io
