#pragma once

#include <cstddef>
#include <memory>
#include <string_view>

namespace glass::vt {

/// Takes a control string as it arrives, so that there is no limit to its length.
class StringReceiver {
public:
    virtual ~StringReceiver() = default;
    /// Returns how much it took, at least one byte. It stops early when the terminal needs a break.
    virtual std::size_t put(std::string_view bytes) = 0;
    /// It is not `whole` if something other than its terminator ended it.
    virtual void end(bool whole) = 0;
};

/// Where a control function that streams leaves its receiver; with none, the string is skipped.
using OpenedString = std::unique_ptr<StringReceiver>;

} // namespace glass::vt
