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
    if (listener_) {
        listener_(message);
    } else if (unheard_.size() < mostInASecond) {
        unheard_.push_back(message);
    }
}

void Faults::setListener(std::function<void(const std::string&)> listener) {
    listener_ = std::move(listener);
    if (listener_) {
        std::ranges::for_each(std::exchange(unheard_, {}), listener_);
    }
}

} // namespace glass::io
