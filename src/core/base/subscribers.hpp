#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace glass::base {

/// A callback is called for as long as its subscription is kept.
using Subscription = std::shared_ptr<const void>;

/// The callbacks that subscribe to an event. They are called in the order in which they were added.
template <class... Arguments>
class Subscribers {
public:
    using Callback = std::function<void(Arguments...)>;

    [[nodiscard]] Subscription add(Callback callback) {
        std::erase_if(callbacks_, [](const auto& each) { return each.expired(); });
        auto subscription = std::make_shared<const Callback>(std::move(callback));
        callbacks_.emplace_back(subscription);
        return subscription;
    }

    /// A callback may add and drop subscriptions, including its own.
    void notify(Arguments... arguments) const {
        for (const std::weak_ptr<const Callback>& each : std::vector(callbacks_)) {
            if (const std::shared_ptr<const Callback> callback = each.lock()) {
                (*callback)(arguments...);
            }
        }
    }

    [[nodiscard]] bool empty() const {
        return std::ranges::all_of(callbacks_, [](const auto& each) { return each.expired(); });
    }

private:
    std::vector<std::weak_ptr<const Callback>> callbacks_;
};

} // namespace glass::base
