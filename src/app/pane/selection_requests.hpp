#pragma once

#include "app/pane/output_pump.hpp"
#include "platform/clipboard.hpp"
#include "vt/host.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace glass::app {

/// Carries out OSC 52.
class SelectionRequests final : public vt::SelectionPort {
public:
    SelectionRequests(platform::Clipboard& clipboard, OutputPump& pump)
        : clipboard_(clipboard), pump_(pump) {}

    void setSelections(std::string_view names, std::optional<std::string> text) override;
    void readSelection(std::string_view names, std::function<void(std::string_view)> done) override;

private:
    platform::Clipboard& clipboard_;
    OutputPump& pump_;
};

} // namespace glass::app
