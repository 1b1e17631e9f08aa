#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace glass::grid {

/// Hands out memory from huge pages.
///
/// A long history grows by a page for every read of a pty, and a fault for each small page would
/// cost more than parsing its text.
class Slabs {
public:
    static constexpr std::size_t slabSize = 2 << 20;

    /// Null if the system has no more.
    std::shared_ptr<char[]> take(std::size_t size);
    /// Frees the slabs that have no pieces left. Otherwise one is used again, so that a history at
    /// its limit asks the system for nothing.
    void trim();

private:
    std::shared_ptr<char[]> nextSlab();

    /// Pieces are taken from the last.
    std::vector<std::shared_ptr<char[]>> slabs_;
    std::size_t taken_ = 0;
};

} // namespace glass::grid
