#pragma once

#include <string>

namespace glass::input {

struct InputMethodOptions {
    bool open = true;
    /// Servers to try, separated by commas, before the one that XMODIFIERS names.
    std::string names;
    std::string preeditTypes = "OverTheSpot,Root";
    int retries = 3;
    std::string font = "*";
};

} // namespace glass::input
