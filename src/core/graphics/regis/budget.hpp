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
        spent_ += units;
        return true;
    }

    /// For work that was done before its cost was known.
    void charge(std::int64_t units) {
        credit_ = std::max<std::int64_t>(credit_ - units, 0);
        spent_ += units;
    }

    [[nodiscard]] std::int64_t spent() const { return spent_; }

private:
    std::int64_t credit_ = reserve;
    std::int64_t spent_ = 0;
};

} // namespace glass::graphics::regis
