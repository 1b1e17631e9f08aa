#pragma once

#include "base/subscribers.hpp"

#include <chrono>
#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace glass::io {

/// Troubles that cost the user something while the terminal goes on, such as a log that stops.
/// They go to standard error and to each subscriber, since few people see the first.
class Faults {
public:
    /// Output can cause faults, so repeats and any beyond these are dropped for a second.
    static constexpr std::size_t mostInASecond = 8;

    void report(const std::string& message);

    /// The first subscriber is told at once of what was reported while there was none.
    [[nodiscard]] base::Subscription subscribe(std::function<void(const std::string&)> callback);

private:
    base::Subscribers<const std::string&> subscribers_;
    std::vector<std::string> unheard_;
    std::vector<std::string> thisSecond_;
    std::chrono::steady_clock::time_point secondEnds_;
};

} // namespace glass::io
