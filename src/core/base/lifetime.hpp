#pragma once

#include <memory>
#include <utility>

namespace glass::base {

/// A member for an object that hands callbacks to something that may outlive it.
class Lifetime {
public:
    Lifetime() = default;
    Lifetime(const Lifetime&) = delete;
    Lifetime& operator=(const Lifetime&) = delete;

    /// Returns a callback that does nothing once this object has been destroyed.
    template <class Callback>
    [[nodiscard]] auto guard(Callback callback) const {
        return [alive = std::weak_ptr(token_), guarded = std::move(callback)](auto&&... arguments) {
            if (!alive.expired()) {
                guarded(std::forward<decltype(arguments)>(arguments)...);
            }
        };
    }

private:
    std::shared_ptr<char> token_ = std::make_shared<char>();
};

} // namespace glass::base
