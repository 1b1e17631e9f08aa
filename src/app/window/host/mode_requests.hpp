#pragma once

#include "app/pane/output_pump.hpp"
#include "app/pane/pane.hpp"
#include "app/pane/pane_modes.hpp"
#include "app/tektronix/mode.hpp"
#include "app/window/host/scrollbar.hpp"
#include "app/window/host/window_context.hpp"
#include "app/window/host/window_requests.hpp"
#include "vt/host.hpp"
#include "vt/modes.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::app {

/// Serves the private modes that the terminal does not keep itself, and queries of resources.
class ModeRequests final : public vt::SettingsPort {
public:
    ModeRequests(const WindowContext& window, Pane& pane, WindowRequests& requests,
                 Scrollbar& scrollbar, TekMode& tekMode)
        : window_(window), modes_(pane.part<PaneModes>()), pump_(pane.part<OutputPump>()),
          requests_(requests), scrollbar_(scrollbar), tekMode_(tekMode) {}

    bool applicationMode(vt::PrivateMode mode) override;
    void setApplicationMode(vt::PrivateMode mode, bool on) override;
    /// For a resource that can be switched, this is the value now in force.
    std::optional<std::string> resourceValue(std::string_view name) override;

private:
    const WindowContext& window_;
    PaneModes& modes_;
    OutputPump& pump_;
    WindowRequests& requests_;
    Scrollbar& scrollbar_;
    TekMode& tekMode_;
};

} // namespace glass::app
