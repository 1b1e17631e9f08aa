#include "grid/decorations.hpp"

namespace glass::grid {
namespace {

constexpr std::size_t decorationIdCount = (1U << Style::decorationBits) - 1;

} // namespace

std::size_t Decorations::Hash::operator()(const Decoration& decoration) const {
    const std::hash<std::string> hashText;
    return decoration.underlineColour.bits() ^ hashText(decoration.link) ^
           hashText(decoration.linkId) * 31;
}

DecorationId Decorations::intern(const Decoration& decoration) {
    if (decoration == none_) {
        return 0;
    }
    if (const auto known = ids_.find(decoration); known != ids_.end()) {
        return known->second;
    }
    if (entries_.size() == capacity) {
        ids_.erase(entries_.front());
        entries_.pop_front();
        ++forgotten_;
    }
    const auto id =
        static_cast<DecorationId>((forgotten_ + entries_.size()) % decorationIdCount + 1);
    entries_.push_back(decoration);
    ids_.emplace(decoration, id);
    return id;
}

void Decorations::forgetAll() {
    forgotten_ += entries_.size();
    entries_.clear();
    ids_.clear();
}

const Decoration& Decorations::find(DecorationId id) const {
    const std::size_t index =
        (id + decorationIdCount - 1 - forgotten_ % decorationIdCount) % decorationIdCount;
    return id != 0 && index < entries_.size() ? entries_[index] : none_;
}

} // namespace glass::grid
