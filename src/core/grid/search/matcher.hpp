#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

namespace glass::grid {

/// The bytes of a text from `begin` up to but not including `end`.
struct Match {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    bool operator==(const Match&) const = default;
};

/// Finds a query in lines of UTF-8, a little at a time. Matches are never empty, do not overlap,
/// and stay within a line.
class Matcher {
public:
    virtual ~Matcher() = default;

    /// Starts searching a text at `from`, which must be the start of a line.
    virtual void restart(std::uint32_t from) = 0;
    /// Searches for some tens of microseconds, whatever the query and the text, and appends the
    /// matches. Returns whether it has reached the end.
    virtual bool advance(std::string_view text, std::vector<Match>& found) = 0;
};

// For both matchers, the query must not be empty. Case is ignored unless the query has a capital
// letter.

std::unique_ptr<Matcher> literalMatcher(std::u32string_view query);
/// Throws std::invalid_argument, with the reason, for a malformed expression.
std::unique_ptr<Matcher> regexMatcher(std::u32string_view expression);

} // namespace glass::grid
