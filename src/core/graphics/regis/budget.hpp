#pragma once

#include <algorithm>
#include <cstdint>

namespace glass::graphics::regis {

/// Limits the drawing work in proportion to the bytes received. The unit is one pixel written.
class Budget {
public:
    static constexpr std::int64_t perByte = 4096;
    static constexpr std::int64_t reserve = std::int64_t{32} << 20;

    void earn() { credit_ = std::min(credit_ + perByte, reserve); }
    /// Returns false if the budget does not cover the work, which must then be skipped.
    [[nodiscard]] bool spend(std::int64_t units) {
        if (units > credit_) {
            return false;
        }
        credit_ -= units;
        spent_ += units;
        return true;
    }

    /// Deducts work that was done before its cost was known.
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
