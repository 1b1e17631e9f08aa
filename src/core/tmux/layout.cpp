#include "tmux/layout.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace glass::tmux {
namespace {

/// This leaves room to count on from any id.
constexpr int highestId = 1'000'000'000;

class LayoutReader {
public:
    explicit LayoutReader(std::string_view text) : rest_(text) {}

    [[nodiscard]] bool finished() const { return rest_.empty(); }

    bool read(Layout& layout, int depth) {
        // The place follows from the sizes of the other parts.
        int place = 0;
        if (depth > deepestLayout || !number(layout.size.columns, 1, longestSide) || !skip('x') ||
            !number(layout.size.rows, 1, longestSide) || !skip(',') ||
            !number(place, 0, longestSide) || !skip(',') || !number(place, 0, longestSide)) {
            return false;
        }
        if (skip(',')) {
            return number(layout.pane, 0, highestId) && panes_.insert(layout.pane).second &&
                   panes_.size() <= mostPanes;
        }
        layout.sideBySide = skip('{');
        if (!layout.sideBySide && !skip('[')) {
            return false;
        }
        while (read(layout.parts.emplace_back(), depth + 1)) {
            if (!skip(',')) {
                return skip(layout.sideBySide ? '}' : ']');
            }
        }
        return false;
    }

private:
    bool skip(char wanted) {
        const bool found = rest_.starts_with(wanted);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    bool number(int& value, int least, int most) {
        const std::size_t length = std::min(rest_.find_first_not_of("0123456789"), rest_.size());
        value = base::parseInteger(rest_.substr(0, length)).value_or(-1);
        rest_.remove_prefix(length);
        return value >= least && value <= most;
    }

    std::string_view rest_;
    std::set<int> panes_;
};

void collectPanes(const Layout& layout, std::vector<const Layout*>& panes) {
    if (layout.isPane()) {
        panes.push_back(&layout);
    }
    for (const Layout& part : layout.parts) {
        collectPanes(part, panes);
    }
}

} // namespace

std::vector<const Layout*> Layout::panes() const {
    std::vector<const Layout*> all;
    collectPanes(*this, all);
    return all;
}

std::optional<Layout> parseLayout(std::string_view text) {
    // What stands before the first comma is a checksum, which guards against mistakes in typing.
    LayoutReader reader(base::splitOnce(text, ',').second);
    Layout layout;
    if (!reader.read(layout, 1) || !reader.finished()) {
        return std::nullopt;
    }
    return layout;
}

std::optional<int> parseId(std::string_view text, char sign) {
    const int id = text.starts_with(sign) ? base::parseInteger(text.substr(1)).value_or(-1) : -1;
    return id >= 0 && id <= highestId ? std::optional(id) : std::nullopt;
}

} // namespace glass::tmux
