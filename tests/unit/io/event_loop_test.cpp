#include "base/descriptor.hpp"
#include "fixture.hpp"
#include "io/event_loop.hpp"

#include <csignal>
#include <fcntl.h>
#include <string>

namespace glass::io {
namespace {

TEST_F(IoTest, TimersFireOnceUnlessStoppedOrPostponed) {
    std::string fired;
    Timer due(loop, [&] { fired += 'a'; });
    Timer stopped(loop, [&] { fired += 'b'; });
    Timer postponed(loop, [&] { fired += 'c'; });
    for (Timer* timer : {&due, &stopped, &postponed}) {
        timer->start(0us);
    }
    stopped.stop();
    postponed.start(1h);
    const SleepHook busy(loop, [] { return true; });
    loop.turn();
    loop.turn();
    EXPECT_EQ(fired, "a");
    EXPECT_FALSE(due.running());
    EXPECT_TRUE(postponed.running());
}

TEST_F(IoTest, ACallbackMayDestroyItsOwnHandleAndOthers) {
    const base::Descriptor alwaysReady(open("/dev/null", O_RDONLY));
    std::string calls;
    Watch first;
    Watch second;
    first = Watch(loop, alwaysReady.get(), [&, mark = std::string(40, 'a')](Readiness) {
        first = {};
        second = {};
        calls += mark;
    });
    second = Watch(loop, alwaysReady.get(), [&](Readiness) { calls += 'b'; });
    loop.turn();
    EXPECT_EQ(calls, std::string(40, 'a'));
}

TEST_F(IoTest, SignalsArriveThroughTheLoop) {
    int count = 0;
    const SignalWatch watch(loop, SIGUSR1, [&] {
        ++count;
        loop.quit();
    });
    std::raise(SIGUSR1);
    EXPECT_EQ(count, 0);
    loop.run();
    EXPECT_EQ(count, 1);
}

TEST_F(IoTest, AnIdleOrEndedSessionDoesNotWakeTheLoop) {
    const auto turnsWhileWaiting = [this] {
        int turns = 0;
        const SleepHook counter(loop, [&turns] { return ++turns < 0; });
        Timer end(loop, [this] { loop.quit(); });
        end.start(30ms);
        loop.run();
        return turns;
    };
    startReady("printf ready; read x");
    until([this] { return ranDry; });
    EXPECT_EQ(turnsWhileWaiting(), 1);
    session->channel().write("\r");
    until([this] { return endings > 0; });
    EXPECT_LE(turnsWhileWaiting(), 2);
}

} // namespace
} // namespace glass::io
