#pragma once

#include "grid/buffer.hpp"
#include "grid/history/byte_stream.hpp"
#include "grid/history/history.hpp"
#include "grid/point.hpp"
#include "grid/search/buffer_text.hpp"
#include "grid/search/matcher.hpp"

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace glass::grid {

/// Finds all matches in a changing buffer, a short slice of time at once, and keeps track of the
/// current match.
///
/// After the buffer changes, call work() before asking for any result.
class Search {
public:
    struct Tally {
        /// The current match, counted from 1 at the newest; 0 if there is none.
        std::size_t current = 0;
        std::size_t total = 0;
        bool complete = true;
    };

    /// The first current match will be the last one above row `before`.
    Search(const Buffer& buffer, RowNumber before);

    /// Starts a new search from where the user last went. A null matcher finds nothing.
    void lookFor(std::unique_ptr<Matcher> matcher);
    /// Moves by this many matches towards the newest, or back if negative, and wraps around at
    /// either end.
    void move(int matches);

    /// Takes in changes to the buffer and continues the search, from row `near` upwards, until
    /// `timeIsUp` returns true. Returns whether there is more to do.
    bool work(RowNumber near, const std::function<bool()>& timeIsUp);

    /// Whether lookFor() or move() has not reached its match yet.
    [[nodiscard]] bool seeking() const { return seeking_; }
    [[nodiscard]] std::optional<Range> current() const;
    [[nodiscard]] Tally tally() const;
    /// Returns the matches found so far that touch the rows in [from, to).
    [[nodiscard]] std::vector<Range> matchesIn(RowNumber from, RowNumber to) const;

private:
    struct Hit {
        TextOffset begin;
        TextOffset end;
    };

    /// What is known of one passage.
    struct Findings {
        TextOffset begin = 0;
        std::size_t size = 0;
        /// All matches before this offset are known. It is always the start of a line.
        std::uint32_t searched = 0;
        /// The matches are packed as gaps and lengths, because one letter can have millions of
        /// them.
        ByteStream packed;
        std::size_t count = 0;
        std::uint32_t lastEnd = 0;

        [[nodiscard]] bool complete() const { return searched == size; }
        void add(std::span<const Match> matches);
        void forgetFrom(std::uint32_t offset);
        [[nodiscard]] std::vector<Match> unpack() const;
    };

    void followBuffer();
    bool searchPassage(std::size_t index, const std::function<bool()>& timeIsUp);
    bool settle(const std::function<bool()>& timeIsUp);
    bool findNearest(TextOffset from, bool forwards, std::optional<Hit>& nearest) const;
    [[nodiscard]] std::vector<Hit> hitsOf(std::size_t index) const;
    [[nodiscard]] Range rangeOf(Hit hit) const;

    const Buffer& buffer_;
    BufferText text_;
    std::unique_ptr<Matcher> matcher_;
    /// One for each passage.
    std::deque<Findings> findings_;
    /// The start of the passage that the matcher has partly searched, if any.
    std::optional<TextOffset> underWay_;
    std::vector<Match> fresh_;
    /// The text before this is past the history's limit.
    TextOffset oldest_ = 0;

    /// The current match is the last one that begins at or before `aim_`. A new query resets `aim_`
    /// to `origin_`.
    TextOffset origin_;
    TextOffset aim_ = 0;
    int movesOwed_ = 0;
    bool seeking_ = false;
    std::optional<Hit> current_;
};

} // namespace glass::grid
