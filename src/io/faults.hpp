#pragma once

#include "base/subscribers.hpp"

#include <chrono>
#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace glass::io {

/// Reports errors that the terminal survives but that cost the user something, such as a log that
/// stops. They go to each subscriber as well as to standard error, which few people see.
class Faults {
public:
    /// Output can cause faults, so within one second, repeats and any faults past this number are
    /// dropped.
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
