#include "x11/startup_notice.hpp"

#include "x11/atoms.hpp"
#include "x11/owned.hpp"
#include "x11/properties.hpp"

#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <string_view>

namespace glass::x11 {

StartupNotice::StartupNotice(Connection& connection) : connection_(connection) {
    constexpr const char* variable = "DESKTOP_STARTUP_ID";
    if (const char* id = std::getenv(variable)) {
        id_ = id;
        ::unsetenv(variable);
    }
    constexpr std::string_view timeMark = "_TIME";
    if (const std::size_t place = id_.rfind(timeMark); place != std::string::npos) {
        std::uint32_t time = CurrentTime;
        std::from_chars(id_.data() + place + timeMark.size(), id_.data() + id_.size(), time);
        connection.noteUserTime(time);
    }
}

void StartupNotice::mark(::Window leader) const {
    const Atoms& atoms = connection_.atoms();
    if (!id_.empty()) {
        WindowProperty{connection_.display(), leader, atoms.netStartupId}.setBytes(atoms.utf8String,
                                                                                   id_);
    }
}

void StartupNotice::finish() const {
    if (id_.empty()) {
        return;
    }
    std::string message = "remove: ID=";
    for (const char byte : id_) {
        message.append(byte == ' ' || byte == '"' || byte == '\\' ? 1 : 0, '\\').push_back(byte);
    }
    message.push_back('\0');
    const Atoms& atoms = connection_.atoms();
    const WindowId sender = connection_.createHiddenWindow(NoEventMask);
    ByteMessages messages(sender.get(), atoms.netStartupInfo, message);
    messages.events.front().xclient.message_type = atoms.netStartupInfoBegin;
    messages.send(connection_.display(), connection_.root(), PropertyChangeMask);
}

} // namespace glass::x11
