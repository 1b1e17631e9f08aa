#include "io/faults.hpp"

#include "base/diagnostics.hpp"

#include <algorithm>
#include <utility>

namespace glass::io {

void Faults::report(const std::string& message) {
    if (const auto now = std::chrono::steady_clock::now(); now >= secondEnds_) {
        secondEnds_ = now + std::chrono::seconds(1);
        thisSecond_.clear();
    }
    if (thisSecond_.size() == mostInASecond || std::ranges::count(thisSecond_, message) > 0) {
        return;
    }
    thisSecond_.push_back(message);
    base::warn(message);
    if (!subscribers_.empty()) {
        subscribers_.notify(message);
    } else if (unheard_.size() < mostInASecond) {
        unheard_.push_back(message);
    }
}

base::Subscription Faults::subscribe(std::function<void(const std::string&)> callback) {
    std::ranges::for_each(std::exchange(unheard_, {}), callback);
    return subscribers_.add(std::move(callback));
}

} // namespace glass::io
