#include "graphics/placements.hpp"

#include <algorithm>

namespace glass::graphics {

base::PixelRect Placement::targetAt(base::PixelSize cellSize) const {
    const auto [x, y, width, height] = layout.target;
    const auto across = [&](int length) { return length * cellSize.width / cell.width; };
    const auto down = [&](int length) { return length * cellSize.height / cell.height; };
    return {across(x), down(y), std::max(across(x + width) - across(x), 1),
            std::max(down(y + height) - down(y), 1)};
}

Image Placement::render(base::PixelSize cellSize, base::PixelRect area) const {
    const base::PixelRect target = targetAt(cellSize);
    return scalePart(*request.image, request.source, {target.width, target.height},
                     {area.x - target.x, area.y - target.y, area.width, area.height});
}

Placements::Id Placements::add(Placement placement) {
    const KittyPlacement& request = placement.request;
    const Name name{request.imageId, request.placementId};
    // A placement replaces an older one with the same ids, as placeholders could not tell the two
    // apart.
    if (const auto old = named_.lower_bound({name, 0});
        request.placementId != 0 && old != named_.end() && old->first == name) {
        remove(old->second);
    } else if (request.isVirtual && virtual_.contains(name)) {
        remove(virtual_[name]);
    }
    if (size() == capacity) {
        remove(placements_.begin()->first);
    }
    ++lastId_;
    if (request.imageId == 0) {
        ownedBytes_ += request.image->bytes();
    } else {
        named_.emplace(name, lastId_);
    }
    if (request.isVirtual) {
        virtual_[name] = lastId_;
    }
    placements_.emplace(lastId_, std::move(placement));
    return lastId_;
}

void Placements::remove(Id id) {
    const auto node = placements_.extract(id);
    if (!node) {
        return;
    }
    const KittyPlacement& request = node.mapped().request;
    const Name name{request.imageId, request.placementId};
    ownedBytes_ -= request.imageId == 0 ? request.image->bytes() : 0;
    named_.erase({name, id});
    if (request.isVirtual) {
        virtual_.erase(name);
    }
}

void Placements::keepOnly(std::span<const Id> shown) {
    for (auto next = placements_.begin(); next != placements_.end();) {
        const auto& [id, placement] = *next++;
        if (!placement.request.isVirtual && !std::ranges::binary_search(shown, id)) {
            remove(id);
        }
    }
}

void Placements::shrinkTo(std::size_t bytes, bool keepNewest) {
    for (auto next = placements_.begin(); next != placements_.end() && ownedBytes_ > bytes;) {
        const auto& [id, placement] = *next++;
        if (placement.request.imageId == 0 && !(keepNewest && id == lastId_)) {
            remove(id);
        }
    }
}

void Placements::clear() {
    placements_.clear();
    named_.clear();
    virtual_.clear();
    ownedBytes_ = 0;
}

const Placement* Placements::find(Id id) const {
    const auto found = placements_.find(id);
    return found == placements_.end() ? nullptr : &found->second;
}

std::vector<Placements::Id> Placements::ofImages(std::uint32_t first, std::uint32_t last) const {
    std::vector<Id> ids;
    for (auto at = named_.lower_bound({{first, 0}, 0});
         at != named_.end() && at->first.first <= last; ++at) {
        ids.push_back(at->second);
    }
    return ids;
}

bool Placements::showsImage(std::uint32_t imageId) const {
    const auto found = named_.lower_bound({{imageId, 0}, 0});
    return found != named_.end() && found->first.first == imageId;
}

Placements::Id Placements::findVirtual(std::uint32_t imageId, std::uint32_t placementId) const {
    const auto found = virtual_.lower_bound({imageId, placementId});
    const bool matches = found != virtual_.end() && found->first.first == imageId &&
                         (placementId == 0 || found->first.second == placementId);
    return matches ? found->second : 0;
}

} // namespace glass::graphics
