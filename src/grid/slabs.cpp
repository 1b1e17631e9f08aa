#include "grid/slabs.hpp"

#include <sys/mman.h>
#include <utility>

namespace glass::grid {
namespace {

std::shared_ptr<char[]> mapSlab() {
    // A huge page must lie at a multiple of its size. The rest is never touched.
    constexpr std::size_t mapped = 2 * Slabs::slabSize;
    void* const start =
        mmap(nullptr, mapped, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED) {
        return nullptr;
    }
    void* slab = start;
    std::size_t room = mapped;
    std::align(Slabs::slabSize, Slabs::slabSize, slab, room);
    madvise(slab, Slabs::slabSize, MADV_HUGEPAGE);
    return {static_cast<char*>(slab), [start](const char*) { munmap(start, mapped); }};
}

} // namespace

std::shared_ptr<char[]> Slabs::take(std::size_t size) {
    std::shared_ptr<char[]> slab = slab_.lock();
    if (!slab || taken_ + size > slabSize) {
        slab_ = slab = size <= slabSize ? mapSlab() : nullptr;
        taken_ = 0;
    }
    if (!slab) {
        return nullptr;
    }
    return {slab, slab.get() + std::exchange(taken_, taken_ + size)};
}

} // namespace glass::grid
