#include "config/suggestion.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace glass::config {

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> twoAbove = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replacement = a[i - 1] == b[j - 1] ? 0 : 1;
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + replacement});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
            }
        }
    }
    return row.back();
}

std::string_view closestWord(std::string_view word, std::span<const std::string_view> candidates) {
    const std::string lower = base::toLower(word);
    std::size_t least = std::min<std::size_t>(word.size() / 4, 3) + 1;
    std::string_view closest;
    for (const std::string_view candidate : candidates) {
        const std::size_t longer = std::max(word.size(), candidate.size());
        if (longer - std::min(word.size(), candidate.size()) >= least) {
            continue;
        }
        if (const std::size_t edits = editDistance(lower, base::toLower(candidate));
            edits < least) {
            least = edits;
            closest = candidate;
        }
    }
    return closest;
}

std::string listAlternatives(std::span<const std::string_view> words) {
    std::string list;
    for (const std::string_view& word : words) {
        list += list.empty() ? "" : &word == &words.back() ? " or " : ", ";
        list += word;
    }
    return list;
}

} // namespace glass::config
