#include "x11/session_client.hpp"

#include "base/diagnostics.hpp"
#include "x11/properties.hpp"

#include <X11/SM/SMlib.h>
#include <X11/Xatom.h>
#include <algorithm>
#include <array>
#include <chrono>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <fcntl.h>
#include <fmt/format.h>
#include <memory>
#include <pwd.h>
#include <string_view>
#include <sys/time.h>
#include <unistd.h>
#include <utility>

namespace glass::x11 {

namespace {

constexpr std::chrono::milliseconds sessionJoinDelay{300};
constexpr std::string_view sessionIdOption = "-xtsessionID";

/// libICE waits for ever, unless a signal breaks off its read: that it takes for a lost connection.
class IceDeadline {
public:
    IceDeadline() {
        struct sigaction wake{};
        wake.sa_handler = [](int) {};
        ::sigaction(SIGALRM, &wake, &usual_);
        constexpr itimerval everyFewSeconds{{3, 0}, {3, 0}};
        ::setitimer(ITIMER_REAL, &everyFewSeconds, nullptr);
    }
    IceDeadline(const IceDeadline&) = delete;
    IceDeadline& operator=(const IceDeadline&) = delete;
    ~IceDeadline() {
        constexpr itimerval off{};
        ::setitimer(ITIMER_REAL, &off, nullptr);
        ::sigaction(SIGALRM, &usual_, nullptr);
    }

private:
    struct sigaction usual_{};
};

void setSessionProperty(SmcConn session, const char* name, const char* type,
                        std::vector<std::string> texts) {
    std::vector<SmPropValue> values;
    values.reserve(texts.size());
    for (std::string& text : texts) {
        values.push_back({static_cast<int>(text.size()), text.data()});
    }
    SmProp property{const_cast<char*>(name), const_cast<char*>(type),
                    static_cast<int>(values.size()), values.data()};
    SmProp* list = &property;
    SmcSetProperties(session, 1, &list);
}

std::vector<std::string> withoutSessionId(std::vector<std::string> command) {
    const auto options = std::ranges::find(command, "-e");
    if (const auto option = std::find(command.begin(), options, sessionIdOption);
        options - option >= 2) {
        command.erase(option, option + 2);
    }
    return command;
}

} // namespace

void SessionClient::join(const config::WindowSettings& settings, std::vector<std::string> command,
                         std::function<void()> quit) {
    const char* manager = std::getenv("SESSION_MANAGER");
    if (settings.sessionManagement && manager != nullptr && *manager != '\0' && !command.empty()) {
        id_ = settings.sessionId;
        command_ = withoutSessionId(std::move(command));
        quit_ = std::move(quit);
        start_ = io::Timer(connection_.loop(), [this] { connect(); });
        start_.start(sessionJoinDelay);
    }
}

base::Subscription SessionClient::enrol(const platform::WindowProperties& window) {
    const auto publishId = [this, id = window.id()] {
        WindowProperty{connection_.display(), id, connection_.atoms().smClientId}.setBytes(
            XA_STRING, id_);
    };
    // The window manager needs the id as the window is mapped, to put that back in its place.
    if (!id_.empty()) {
        publishId();
    }
    return onNewId_.add(publishId);
}

void SessionClient::connect() {
    // The libraries' own handlers exit, but a terminal must outlive its session manager.
    IceSetIOErrorHandler([](IceConn) {});
    IceSetErrorHandler([](IceConn, Bool, int, unsigned long, int, int, IcePointer) {});
    SmcSetErrorHandler([](SmcConn, Bool, int, unsigned long, int, int, SmPointer) {});

    SmcCallbacks callbacks{};
    callbacks.save_yourself = {[](SmcConn session, SmPointer self, int, Bool, int, Bool) {
                                   static_cast<SessionClient*>(self)->describe();
                                   SmcSaveYourselfDone(session, True);
                               },
                               this};
    callbacks.die = {
        [](SmcConn, SmPointer self) { static_cast<SessionClient*>(self)->toldToQuit_ = true; },
        this};
    callbacks.save_complete.callback = [](SmcConn, SmPointer) {};
    callbacks.shutdown_cancelled.callback = [](SmcConn, SmPointer) {};

    const IceDeadline deadline;
    char* id = nullptr;
    std::array<char, 256> error{};
    session_ = SmcOpenConnection(nullptr, nullptr, SmProtoMajor, SmProtoMinor,
                                 SmcSaveYourselfProcMask | SmcDieProcMask |
                                     SmcSaveCompleteProcMask | SmcShutdownCancelledProcMask,
                                 &callbacks, id_.empty() ? nullptr : id_.c_str(), &id,
                                 static_cast<int>(error.size()), error.data());
    const std::unique_ptr<char, void (*)(void*)> owner(id, std::free);
    if (session_ == nullptr) {
        base::warn(fmt::format("cannot reach the session manager: {}", error.data()));
        return;
    }
    if (std::exchange(id_, id) != id) {
        onNewId_.notify();
    }
    const int descriptor = IceConnectionNumber(SmcGetIceConnection(session_));
    ::fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    watch_ = io::Watch(connection_.loop(), descriptor, [this](io::Readiness) { serve(); });
    describe();
}

void SessionClient::disconnect() {
    watch_ = {};
    if (session_ != nullptr) {
        SmcCloseConnection(std::exchange(session_, nullptr), 0, nullptr);
    }
}

void SessionClient::serve() {
    const IceDeadline deadline;
    const auto outcome = IceProcessMessages(SmcGetIceConnection(session_), nullptr, nullptr);
    if (outcome != IceProcessMessagesSuccess || toldToQuit_) {
        disconnect();
    }
    if (toldToQuit_) {
        quit_();
    }
}

void SessionClient::describe() const {
    std::vector<std::string> restart = command_;
    restart.insert(restart.begin() + 1, {std::string(sessionIdOption), id_});
    const passwd* user = ::getpwuid(::getuid());

    setSessionProperty(session_, SmProgram, SmARRAY8, {command_.front()});
    setSessionProperty(session_, SmCloneCommand, SmLISTofARRAY8, command_);
    setSessionProperty(session_, SmRestartCommand, SmLISTofARRAY8, restart);
    setSessionProperty(session_, SmProcessID, SmARRAY8, {std::to_string(::getpid())});
    setSessionProperty(session_, SmUserID, SmARRAY8,
                       {user != nullptr ? user->pw_name : std::to_string(::getuid())});
    if (std::array<char, PATH_MAX> folder{}; ::getcwd(folder.data(), folder.size()) != nullptr) {
        setSessionProperty(session_, SmCurrentDirectory, SmARRAY8, {folder.data()});
    }
}

} // namespace glass::x11
