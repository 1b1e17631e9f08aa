#pragma once

#include "base/subscribers.hpp"
#include "config/configuration.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace glass::app {

/// The configuration in force. Only a reload changes it, and in place, so a reference to a setting
/// stays valid and up to date.
///
/// A part that derives something from the configuration does so through follow(). The same code
/// then serves the start and every reload, and no list of such parts has to be kept.
class LiveConfiguration {
public:
    explicit LiveConfiguration(config::Configuration first) : current_(std::move(first)) {}
    LiveConfiguration(const LiveConfiguration&) = delete;
    LiveConfiguration& operator=(const LiveConfiguration&) = delete;

    const config::Configuration& operator*() const { return current_; }
    const config::Configuration* operator->() const { return &current_; }
    [[nodiscard]] const config::Settings& settings() const { return current_.settings; }
    /// The value of one of the text widget's resources, as it would be written in a file.
    [[nodiscard]] std::optional<std::string> resourceValue(std::string_view name) const;

    /// Calls back after each reload. Callbacks run in the order in which their parts were built.
    [[nodiscard]] base::Subscription onReload(std::function<void()> callback) const {
        return followers_.add(std::move(callback));
    }

    /// Gives `apply` the value that `derive` makes of the configuration: now, and after each reload
    /// that changes that value. What was switched in the meantime thus outlasts other changes.
    template <class Derive, class Apply>
    [[nodiscard]] base::Subscription follow(Derive derive, Apply apply) const {
        auto first = derive(current_);
        apply(first);
        return onReload([this, derive, apply, last = std::move(first)]() mutable {
            if (auto value = derive(current_); value != last) {
                last = std::move(value);
                apply(last);
            }
        });
    }

    /// The settings of the process, such as its shell and encoding, stay as they are.
    void replace(config::Configuration fresh);

private:
    // Subscribing and printing need write access, but change no setting.
    mutable config::Configuration current_;
    mutable base::Subscribers<> followers_;
    /// Made when it is first needed.
    mutable config::Table table_;
};

} // namespace glass::app
