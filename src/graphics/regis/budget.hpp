#pragma once

#include <algorithm>
#include <cstdint>

namespace glass::graphics::regis {

/// Ties the work that is done to the bytes that were sent; the unit is one pixel written.
class Budget {
public:
    static constexpr std::int64_t perByte = 4096;
    static constexpr std::int64_t reserve = std::int64_t{32} << 20;

    void earn() { credit_ = std::min(credit_ + perByte, reserve); }
    /// Work that cannot be paid for is to be left undone.
    [[nodiscard]] bool spend(std::int64_t units) {
        if (units > credit_) {
            return false;
        }
        credit_ -= units;
        return true;
    }

    /// Stops the macrograph that is running, when work was done before its cost was known.
    void exhaust() { credit_ = 0; }

private:
    std::int64_t credit_ = reserve;
};

} // namespace glass::graphics::regis
