#pragma once

#include "config/settings.hpp"
#include "vt/host.hpp"

#include <map>

namespace glass::app {

/// The application's settings that programs can read, or set as private modes.
class SharedModes final : public vt::SettingsPort {
public:
    struct Access {
        std::function<bool()> get;
        std::function<void(bool)> set;
    };

    explicit SharedModes(config::Settings& settings);

    /// For a mode that is more than a setting.
    void provide(vt::PrivateMode mode, Access access) { modes_[mode] = std::move(access); }

    bool applicationMode(vt::PrivateMode mode) override;
    void setApplicationMode(vt::PrivateMode mode, bool on) override;
    std::optional<std::string> resourceValue(std::string_view name) override;

private:
    config::Settings& settings_;
    std::map<vt::PrivateMode, Access> modes_;
    /// Made when it is first needed.
    config::Table table_;
};

} // namespace glass::app
