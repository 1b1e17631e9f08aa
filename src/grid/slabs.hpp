#pragma once

#include <cstddef>
#include <memory>

namespace glass::grid {

/// Hands out memory from huge pages, each of which is freed with the last of its pieces.
///
/// A long history grows by a page for every read of a pty, and a fault for each small page would
/// cost more than parsing its text.
class Slabs {
public:
    static constexpr std::size_t slabSize = 2 << 20;

    /// Null if the system has no more.
    std::shared_ptr<char[]> take(std::size_t size);

private:
    /// Weak, so that a history that is cleared keeps nothing.
    std::weak_ptr<char[]> slab_;
    std::size_t taken_ = 0;
};

} // namespace glass::grid
