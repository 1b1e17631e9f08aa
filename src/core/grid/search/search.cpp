#include "grid/search/search.hpp"

#include <algorithm>
#include <limits>
#include <string_view>
#include <utility>

namespace glass::grid {

void Search::Findings::add(std::span<const Match> matches) {
    if (matches.empty()) {
        return;
    }
    char* out = packed.reserve(matches.size() * 2 * ByteStream::longestVarint);
    for (const Match& match : matches) {
        out = ByteStream::putVarint(out, match.begin - lastEnd);
        out = ByteStream::putVarint(out, match.end - match.begin);
        lastEnd = match.end;
    }
    packed.commit(out);
    count += matches.size();
}

void Search::Findings::forgetFrom(std::uint32_t offset) {
    searched = std::min(searched, offset);
    std::vector<Match> kept = unpack();
    std::erase_if(kept, [this](const Match& match) { return match.begin >= searched; });
    packed.truncate(0);
    count = lastEnd = 0;
    add(kept);
}

std::vector<Match> Search::Findings::unpack() const {
    std::vector<Match> matches(count);
    std::string_view in = packed.view();
    std::uint32_t offset = 0;
    for (Match& match : matches) {
        match.begin = offset + ByteStream::takeVarint(in);
        match.end = offset = match.begin + ByteStream::takeVarint(in);
    }
    return matches;
}

Search::Search(const Buffer& buffer, RowNumber before)
    : buffer_(buffer), text_(buffer),
      origin_(before < buffer.endRow() ? text_.offsetOf(before) - 1
                                       : std::numeric_limits<TextOffset>::max()) {}

void Search::lookFor(std::unique_ptr<Matcher> matcher) {
    matcher_ = std::move(matcher);
    findings_.clear();
    underWay_.reset();
    current_.reset();
    aim_ = origin_;
    movesOwed_ = 0;
    seeking_ = matcher_ != nullptr;
}

void Search::move(int matches) {
    movesOwed_ += matches;
    seeking_ = matcher_ != nullptr;
}

bool Search::work(RowNumber near, const std::function<bool()>& timeIsUp) {
    if (!matcher_) {
        return false;
    }
    followBuffer();
    bool finished = !underWay_ || searchPassage(text_.passageAt(*underWay_), timeIsUp);
    const std::size_t count = findings_.size();
    const std::size_t first = text_.passageAt(text_.offsetOf(near));
    for (std::size_t step = 0; finished && step < count; ++step) {
        finished = searchPassage((first + count - step) % count, timeIsUp);
    }
    const bool settled = settle(timeIsUp);
    seeking_ &= !settled;
    return !(finished && settled);
}

void Search::followBuffer() {
    const TextOffset unchanged = text_.update();
    oldest_ = buffer_.history().firstOffset();
    while (!findings_.empty() && findings_.front().begin < text_.passage(0).begin) {
        findings_.pop_front();
    }
    // Only the last passage changes, but another may have been the last since we looked.
    const std::size_t last = text_.passages() - 1;
    const bool sameLast =
        findings_.size() == last + 1 && findings_.back().begin == text_.passage(last).begin;
    if (sameLast) {
        Findings& findings = findings_.back();
        const std::size_t size = text_.passage(last).text.size();
        if (size != findings.size || unchanged < findings.begin + static_cast<TextOffset>(size)) {
            findings.size = size;
            findings.forgetFrom(static_cast<std::uint32_t>(unchanged - findings.begin));
            underWay_ = underWay_ == findings.begin ? std::nullopt : underWay_;
        }
        return;
    }
    const std::size_t closed = std::min(findings_.size() - (findings_.empty() ? 0 : 1), last);
    std::size_t kept = 0;
    while (kept < closed && findings_[kept].begin == text_.passage(kept).begin &&
           findings_[kept].size == text_.passage(kept).text.size()) {
        ++kept;
    }
    findings_.resize(kept);
    for (std::size_t index = kept; index <= last; ++index) {
        const auto [begin, text] = text_.passage(index);
        findings_.push_back({begin, text.size()});
    }
    if (underWay_ >= findings_[kept].begin) {
        underWay_.reset();
    }
}

/// Returns whether it got to the end.
bool Search::searchPassage(std::size_t index, const std::function<bool()>& timeIsUp) {
    Findings& findings = findings_[index];
    if (findings.complete()) {
        return true;
    }
    if (underWay_ != findings.begin) {
        underWay_ = findings.begin;
        matcher_->restart(findings.searched);
    }
    for (;;) {
        fresh_.clear();
        const bool ended = matcher_->advance(text_.passage(index).text, fresh_);
        findings.add(fresh_);
        if (ended) {
            findings.searched = static_cast<std::uint32_t>(findings.size);
            findings.packed.shrinkToFit();
            underWay_.reset();
        }
        if (timeIsUp()) {
            return false;
        }
        if (ended) {
            return true;
        }
    }
}

/// Carries out pending moves, or finds another match if the current one is gone. Returns whether it
/// finished.
bool Search::settle(const std::function<bool()>& timeIsUp) {
    std::optional<Hit> hit;
    bool known = findNearest(aim_, false, hit);
    while (known && hit && movesOwed_ != 0) {
        const int step = movesOwed_ > 0 ? 1 : -1;
        known = findNearest(hit->begin + step, step > 0, hit);
        if (known) {
            origin_ = aim_ = hit->begin;
            movesOwed_ -= step;
        }
    }
    current_.reset();
    if (!known || !hit) {
        movesOwed_ = known ? 0 : movesOwed_;
        return known;
    }
    aim_ = hit->begin;
    // After a resize, the history between here and the match has yet to be wrapped.
    while (!buffer_.history().wrapTowards(text_.passageAt(hit->begin))) {
        if (timeIsUp()) {
            return false;
        }
    }
    current_ = hit;
    return true;
}

/// Returns false if that depends on text that has not been searched yet.
bool Search::findNearest(TextOffset from, bool forwards, std::optional<Hit>& nearest) const {
    const std::size_t count = findings_.size();
    const std::size_t first = text_.passageAt(from);
    for (std::size_t step = 0; step <= count; ++step) {
        const std::size_t index = (forwards ? first + step : first + count - step) % count;
        if (!findings_[index].complete()) {
            return false;
        }
        std::vector<Hit> hits = hitsOf(index);
        if (step == 0) {
            std::erase_if(hits,
                          [&](Hit hit) { return forwards ? hit.begin < from : hit.begin > from; });
        }
        if (!hits.empty()) {
            nearest = forwards ? hits.front() : hits.back();
            return true;
        }
    }
    nearest.reset();
    return true;
}

std::vector<Search::Hit> Search::hitsOf(std::size_t index) const {
    std::vector<Hit> hits;
    const TextOffset start = findings_[index].begin;
    for (const Match& match : findings_[index].unpack()) {
        if (start + match.begin >= oldest_) {
            hits.push_back({start + match.begin, start + match.end});
        }
    }
    return hits;
}

Range Search::rangeOf(Hit hit) const {
    return {text_.pointOf(hit.begin), text_.pointOf(hit.end)};
}

std::optional<Range> Search::current() const {
    return current_ ? std::optional(rangeOf(*current_)) : std::nullopt;
}

Search::Tally Search::tally() const {
    Tally tally;
    for (std::size_t index = findings_.size(); index-- > 0;) {
        const Findings& findings = findings_[index];
        if (current_ && tally.current == 0 && findings.begin <= current_->begin) {
            tally.current = tally.total + std::ranges::count_if(hitsOf(index), [this](Hit hit) {
                                return hit.begin >= current_->begin;
                            });
        }
        tally.total += findings.begin < oldest_ ? hitsOf(index).size() : findings.count;
        tally.complete &= findings.complete();
    }
    return tally;
}

std::vector<Range> Search::matchesIn(RowNumber from, RowNumber to) const {
    std::vector<Range> ranges;
    if (findings_.empty()) {
        return ranges;
    }
    const TextOffset begin = text_.offsetOf(from);
    const TextOffset end = text_.offsetOf(to);
    for (std::size_t index = text_.passageAt(begin); index <= text_.passageAt(end); ++index) {
        for (const Hit hit : hitsOf(index)) {
            if (hit.end > begin && hit.begin < end) {
                ranges.push_back(rangeOf(hit));
            }
        }
    }
    return ranges;
}

} // namespace glass::grid
