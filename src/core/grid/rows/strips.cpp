#include "grid/rows/strips.hpp"

#include <algorithm>

namespace glass::grid {

void notePictures(std::span<const Strip> strips, std::vector<PictureId>& pictures) {
    for (const Strip& strip : strips) {
        if (pictures.empty() || pictures.back() != strip.picture) {
            pictures.push_back(strip.picture);
        }
    }
}

void Strips::add(const Strip& strip, int columns) {
    if (!strip.floats) {
        cut(strip.from, strip.to);
    }
    storage_.resize(count_++);
    storage_.push_back(strip);
    if (strip.floats) {
        limitFloating(columns);
    }
}

void Strips::cutEach(int from, int to, bool floating) {
    storage_.resize(count_);
    for (auto strip = storage_.begin(); strip != storage_.end() && from < to; ++strip) {
        if (strip->floats != floating || strip->to <= from || strip->from >= to) {
            continue;
        }
        Strip right = *strip;
        right.from = to;
        strip->to = from;
        strip = storage_.insert(strip + 1, right);
    }
    count_ = storage_.size();
    removeIf([](const Strip& strip) { return strip.from >= strip.to; });
}

std::vector<Strip> Strips::within(int from, int to, int distance, bool floating) const {
    std::vector<Strip> parts;
    for (Strip strip : all()) {
        strip.origin += distance;
        strip.from = std::max(strip.from, from) + distance;
        strip.to = std::min(strip.to, to) + distance;
        if (strip.floats == floating && strip.from < strip.to) {
            parts.push_back(strip);
        }
    }
    return parts;
}

void Strips::limitFloating(int columns) {
    std::size_t count = 0;
    int covered = 0;
    for (auto strip = storage_.rbegin(); strip != storage_.rend(); ++strip) {
        if (strip->floats) {
            covered += std::max(std::min(strip->to, columns) - strip->from, 0);
            if (++count > mostFloating || covered > deepestOverlap * columns) {
                strip->to = strip->from;
            }
        }
    }
    removeIf([](const Strip& strip) { return strip.from >= strip.to; });
}

} // namespace glass::grid
