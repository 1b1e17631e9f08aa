#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// One spelling on the command line.
struct Option {
    enum class Form { fixed, separate, sticky };

    std::string spelling;
    Form form;
    /// The value if it is fixed, or else what to call it, such as "colour".
    std::string_view value;
    bool operator==(const Option&) const = default;
};

/// Reads the notation of Setting::options.
std::vector<Option> parseOptions(std::string_view notation);

} // namespace glass::config
