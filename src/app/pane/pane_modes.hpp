#pragma once

#include "app/live_configuration.hpp"
#include "base/subscribers.hpp"
#include "platform/clipboard.hpp"
#include "vt/modes.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace glass::app {

/// The settings that a program or a menu can switch for one pane, and that the terminal itself does
/// not keep. Each starts as its resource says, and follows it when a reload changes it.
class PaneModes : public platform::ClipboardModes {
public:
    explicit PaneModes(const LiveConfiguration& configuration);
    PaneModes(const PaneModes&) = delete;
    PaneModes& operator=(const PaneModes&) = delete;

    bool shiftFonts = false;
    bool scrollOnOutput = false;
    bool scrollOnKey = false;
    bool fastScroll = false;
    bool bellIsUrgent = false;
    bool popOnBell = false;
    bool visualBell = false;

    /// The member that a private mode or a resource's name stands for, or null.
    bool* find(vt::PrivateMode mode);
    bool* find(std::string_view resource);

private:
    std::vector<base::Subscription> followers_;
};

} // namespace glass::app
