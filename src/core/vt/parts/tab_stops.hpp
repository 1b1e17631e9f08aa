#pragma once

#include <bitset>

namespace glass::vt {

class TabStops {
public:
    /// Past this column the stops stay at every eighth.
    static constexpr int settableColumns = 1024;

    TabStops() { reset(); }

    void reset() {
        for (int column = 0; column < settableColumns; ++column) {
            stops_[column] = column % usualWidth == 0;
        }
    }
    void clearAll() { stops_.reset(); }
    void set(int column, bool stop) {
        if (column >= 0 && column < settableColumns) {
            stops_[column] = stop;
        }
    }
    [[nodiscard]] bool isStop(int column) const {
        return column < settableColumns ? stops_[column] : column % usualWidth == 0;
    }

    [[nodiscard]] int next(int column, int limit) const {
        while (++column < limit && !isStop(column)) {
        }
        return column < limit ? column : limit;
    }
    [[nodiscard]] int previous(int column, int limit) const {
        while (--column > limit && !isStop(column)) {
        }
        return column > limit ? column : limit;
    }

private:
    static constexpr int usualWidth = 8;

    std::bitset<settableColumns> stops_;
};

} // namespace glass::vt
