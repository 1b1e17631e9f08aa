#include "base/utf8.hpp"
#include "grid/search/matcher.hpp"
#include "grid/search/regex.hpp"
#include "text/letters.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::grid {
namespace {

/// Follows all paths through the automaton at once, for the leftmost and then longest match.
class RegexMatcher final : public Matcher {
public:
    explicit RegexMatcher(std::u32string_view expression)
        : regex_(expression), visited_(regex_.steps.size() + 1) {
        for (std::size_t place = 0; place < openingLength; ++place) {
            noteOpening(place);
        }
        paths_.clear();
    }

    void restart(std::uint32_t from) override {
        position_ = from;
        paths_.clear();
        best_.reset();
    }

    bool advance(std::string_view text, std::vector<Match>& found) override {
        for (effort_ = 0; effort_ < effortPerStep; ++effort_) {
            if (paths_.empty() && best_) {
                found.push_back(*best_);
                restart(best_->end);
            }
            if (paths_.empty() && !skipToOpening(text)) {
                return position_ >= text.size();
            }
            readCharacter(text);
        }
        return false;
    }

private:
    static constexpr int effortPerStep = 4096;
    static constexpr std::size_t openingLength = 3;

    struct Path {
        int step;
        std::uint32_t begin;
    };

    [[nodiscard]] const CharacterChoice& choiceOf(Path path) const {
        return regex_.choices[regex_.steps[path.step].operand];
    }

    /// Works out which bytes can occur at this position of a match, and leaves in ready_ the steps
    /// that could accept them.
    void noteOpening(std::size_t place) {
        paths_.assign(place == 0 ? 1 : 0, {0, 0});
        for (const Path path : std::exchange(ready_, {})) {
            paths_.push_back({path.step + 1, 0});
        }
        ++round_;
        for (const Path path : paths_) {
            spread(path, [](Regex::Kind) { return true; });
        }
        const bool mayHaveEnded = place > 0 && visited_.back() == round_;
        for (std::size_t byte = 0; byte < openings_[place].size(); ++byte) {
            const auto takes = [&](Path path) { return choiceOf(path).ascii[byte]; };
            // After a character of two bytes, the third byte is the second character.
            openings_[place][byte] = byte >= 0x80
                                         ? place > 0 || byte >= 0xc0
                                         : mayHaveEnded || (place == 2 && openings_[1][byte]) ||
                                               std::ranges::any_of(ready_, takes);
        }
    }

    /// Skips ahead to bytes that a match can begin with, and returns whether it found any.
    bool skipToOpening(std::string_view text) {
        const std::size_t limit = std::min<std::size_t>(text.size(), position_ + effortPerStep);
        const std::uint32_t start = position_;
        const auto fits = [&](std::size_t place, std::size_t at) {
            return static_cast<unsigned>(
                openings_[place][static_cast<unsigned char>(text[at + place])]);
        };
        std::size_t at = start;
        // All three bytes are tested together, as a branch on the first would often be
        // mispredicted.
        while (at < limit && at + openingLength <= text.size() &&
               (fits(0, at) & fits(1, at) & fits(2, at)) == 0) {
            ++at;
        }
        while (at < limit && fits(0, at) == 0) {
            ++at;
        }
        position_ = static_cast<std::uint32_t>(at);
        effort_ += static_cast<int>(position_ - start) / 8;
        return position_ < limit;
    }

    void readCharacter(std::string_view text) {
        const base::DecodedUtf8 next =
            base::decodeUtf8(position_ < text.size() ? text.substr(position_) : "\n");
        if (!best_) {
            paths_.push_back({0, position_});
        }
        ++round_;
        ready_.clear();
        for (const Path path : paths_) {
            if (!best_ || path.begin <= best_->begin) {
                spread(path, [&](Regex::Kind anchor) { return holds(anchor, text, next.code); });
            }
        }
        paths_.clear();
        for (const Path path : ready_) {
            const CharacterChoice& choice = choiceOf(path);
            effort_ += next.length == 1
                           ? 0
                           : static_cast<int>(choice.ranges.size() + choice.classes.size());
            if (choice.takes(next.code)) {
                paths_.push_back({path.step + 1, path.begin});
            }
        }
        position_ += next.length;
    }

    /// Adds to ready_ each step that consumes a character and can be reached without consuming one.
    template <class Holds>
    void spread(Path path, Holds anchorHolds) {
        for (pending_.assign(1, path.step); !pending_.empty(); ++effort_) {
            const int index = pending_.back();
            pending_.pop_back();
            if (std::exchange(visited_[index], round_) == round_) {
                continue;
            }
            if (index == std::ssize(regex_.steps)) {
                if (path.begin < position_) {
                    best_ = {path.begin, position_};
                }
                continue;
            }
            switch (const auto [kind, operand] = regex_.steps[index]; kind) {
            case Regex::Kind::take: ready_.push_back({index, path.begin}); break;
            case Regex::Kind::fork: pending_.push_back(index + 1); [[fallthrough]];
            case Regex::Kind::jump: pending_.push_back(index + operand); break;
            default:
                if (anchorHolds(kind)) {
                    pending_.push_back(index + 1);
                }
            }
        }
    }

    [[nodiscard]] bool holds(Regex::Kind anchor, std::string_view text, char32_t next) const {
        char32_t previous = U'\n';
        if (position_ > 0) {
            std::size_t start = position_ - 1;
            while (start > 0 && (text[start] & 0xc0) == 0x80) {
                --start;
            }
            previous = base::decodeUtf8(text.substr(start)).code;
        }
        if (anchor == Regex::Kind::lineStart || anchor == Regex::Kind::lineEnd) {
            return (anchor == Regex::Kind::lineStart ? previous : next) == U'\n';
        }
        const bool before = text::isWordCharacter(previous);
        const bool after = text::isWordCharacter(next);
        switch (anchor) {
        case Regex::Kind::wordStart: return !before && after;
        case Regex::Kind::wordEnd: return before && !after;
        default: return (before != after) == (anchor == Regex::Kind::wordEdge);
        }
    }

    Regex regex_;
    /// For each of the first bytes of a match, the values that it may have.
    std::array<std::array<bool, 256>, openingLength> openings_{};
    /// For each step, the last round in which a path reached it.
    std::vector<std::uint64_t> visited_;
    std::uint64_t round_ = 0;
    /// The paths are sorted by where they began, so that the leftmost wins a step that several
    /// reach.
    std::vector<Path> paths_;
    std::vector<Path> ready_;
    std::vector<int> pending_;
    std::optional<Match> best_;
    std::uint32_t position_ = 0;
    int effort_ = 0;
};

} // namespace

std::unique_ptr<Matcher> regexMatcher(std::u32string_view expression) {
    return std::make_unique<RegexMatcher>(expression);
}

} // namespace glass::grid
