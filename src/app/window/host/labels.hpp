#pragma once

#include "platform/window.hpp"
#include "vt/host.hpp"
#include "vt/parts/titles.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::app {

/// Gives the window a pane's title, icon and pointer shape, while that pane is the current one.
class Labels final : public vt::LabelPort {
public:
    Labels(platform::Window& window, const vt::Titles& titles) : window_(window), titles_(titles) {}

    void setCurrent(bool current);

    void setTitle(std::string_view text) override;
    void setIconName(std::string_view text) override;
    void setIcon(std::string_view name) override;
    void setPointerShape(std::string_view name) override;
    void setProperty(std::string_view name, std::optional<std::string_view> value) override;

private:
    platform::Window& window_;
    const vt::Titles& titles_;
    std::string pointerShape_;
    bool current_ = false;
};

} // namespace glass::app
