#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

namespace glass::io {

/// Troubles that cost the user something while the terminal goes on, such as a log that stops.
/// They go to standard error and to a listener, since few people see the first.
class Faults {
public:
    /// Output can cause faults, so repeats and any beyond these are dropped for a second.
    static constexpr std::size_t mostInASecond = 8;

    void report(const std::string& message);

    /// The listener first hears what was reported while there was none.
    void setListener(std::function<void(const std::string&)> listener);

private:
    std::function<void(const std::string&)> listener_;
    std::vector<std::string> unheard_;
    std::vector<std::string> thisSecond_;
    std::chrono::steady_clock::time_point secondEnds_;
};

} // namespace glass::io
