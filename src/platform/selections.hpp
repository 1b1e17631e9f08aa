#pragma once

#include "platform/capabilities.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace glass::platform {

/// The characters that a reader can take. The `defaultString` setting stands in for the others.
enum class Repertoire { unicode, latin1 };

/// Exchanges UTF-8 text with other programs through named selections, such as PRIMARY and
/// CLIPBOARD. A name that the window system lacks is never offered, and fetches nothing.
class Selections {
public:
    /// Is given an empty text if the selection has none, and nothing if the transfer broke off.
    using Receiver = std::function<void(std::optional<std::string> text)>;

    virtual ~Selections() = default;

    virtual void offer(const std::string& name, std::shared_ptr<const std::string> text) = 0;
    virtual void withdraw(const std::string& name) = 0;
    /// Asks another program for a selection. The receiver is called once, later, from the event
    /// loop, and no other fetch of that name may start before that.
    virtual void fetch(const std::string& name, Repertoire repertoire, Receiver receiver) = 0;

    /// Null if the window system has none.
    virtual CutBuffers* cutBuffers() { return nullptr; }

    /// Called from the event loop when another program has taken a selection that was offered.
    std::function<void(const std::string& name)> onTaken;
};

} // namespace glass::platform
