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
    /// `whole` is false if something other than its terminator ended the string.
    virtual void end(bool whole) = 0;
};

/// A streaming control function stores its receiver here. If it stores none, the string is skipped.
using OpenedString = std::unique_ptr<StringReceiver>;

} // namespace glass::vt
