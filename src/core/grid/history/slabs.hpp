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

    /// Returns null if the system is out of memory.
    std::shared_ptr<char[]> take(std::size_t size);
    /// Frees the slabs that are no longer in use. Until then they are reused, so that a history at
    /// its limit allocates nothing.
    void trim();

private:
    std::shared_ptr<char[]> nextSlab();

    /// New pieces come from the last slab.
    std::vector<std::shared_ptr<char[]>> slabs_;
    std::size_t taken_ = 0;
};

} // namespace glass::grid
