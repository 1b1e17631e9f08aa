#include "grid/history/slabs.hpp"

#include <algorithm>
#include <sys/mman.h>
#include <utility>

namespace glass::grid {
namespace {

std::shared_ptr<char[]> mapSlab() {
    // A huge page must be aligned to its size, so twice that is mapped. The excess is never
    // touched.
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

bool isUnused(const std::shared_ptr<char[]>& slab) {
    return slab.use_count() == 1;
}

} // namespace

std::shared_ptr<char[]> Slabs::take(std::size_t size) {
    if (slabs_.empty() || taken_ + size > slabSize) {
        std::shared_ptr<char[]> slab = size <= slabSize ? nextSlab() : nullptr;
        if (!slab) {
            return nullptr;
        }
        slabs_.push_back(std::move(slab));
        taken_ = 0;
    }
    return {slabs_.back(), slabs_.back().get() + std::exchange(taken_, taken_ + size)};
}

std::shared_ptr<char[]> Slabs::nextSlab() {
    const auto unused = std::ranges::find_if(slabs_, isUnused);
    std::shared_ptr<char[]> slab = unused != slabs_.end() ? *unused : mapSlab();
    std::erase(slabs_, slab);
    trim();
    return slab;
}

void Slabs::trim() {
    if (!slabs_.empty() && isUnused(slabs_.back())) {
        taken_ = slabSize;
    }
    std::erase_if(slabs_, isUnused);
}

} // namespace glass::grid
