#include "grid/links.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "text/letters.hpp"

#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace glass::grid {
namespace {

/// A wrapped line is followed this far beyond the rows that are searched.
constexpr int longestUrl = 8192;

/// Some rows as code points. A newline stands for each end of line, and for each cell of an OSC 8
/// link.
struct LinkableText {
    std::u32string codes;
    std::vector<Range> cells;

    void add(char32_t code, Range cell) {
        codes += code;
        cells.push_back(cell);
    }
};

bool mayBeInUrl(char32_t code) {
    if (code < 0x80) {
        return code > U' ' &&
               std::u32string_view(U"<>\"`{}|\\^").find(code) == std::u32string::npos;
    }
    return text::isWordCharacter(code) && !text::isUnseen(code);
}

/// Returns the URL's length, without a bracket that encloses it or the punctuation of its sentence.
std::size_t urlLength(std::u32string_view text, bool quoted) {
    std::u32string closers;
    std::size_t length = 0;
    for (; length < text.size() && mayBeInUrl(text[length]); ++length) {
        const char32_t code = text[length];
        if (code == U'(' || code == U'[') {
            closers += code == U'(' ? U')' : U']';
        } else if (closers.ends_with(code)) {
            closers.pop_back();
        } else if (code == U')' || code == U']' || (quoted && code == U'\'')) {
            break;
        }
    }
    return text.substr(0, length).find_last_not_of(U".,:;!?'*([") + 1;
}

/// If a wanted scheme ends at this colon, returns where that scheme starts.
std::optional<std::size_t> schemeBefore(std::u32string_view codes, std::size_t colon,
                                        std::span<const std::string> schemes) {
    for (const std::string& scheme : schemes) {
        if (scheme.empty() || scheme.size() > colon) {
            continue;
        }
        const std::size_t start = colon - scheme.size();
        const bool apart =
            start == 0 || codes[start - 1] >= 0x80 || !text::isWordCharacter(codes[start - 1]);
        if (apart && base::toLower(base::toUtf8(codes.substr(start, scheme.size()))) == scheme) {
            return start;
        }
    }
    return std::nullopt;
}

void addUrls(const LinkableText& text, std::span<const std::string> schemes,
             std::vector<Link>& links) {
    const std::u32string_view codes = text.codes;
    for (std::size_t at = codes.find(U':'); at < codes.size(); at = codes.find(U':', at + 1)) {
        const std::optional<std::size_t> start = schemeBefore(codes, at, schemes);
        if (!start) {
            continue;
        }
        const bool quoted = *start > 0 && codes[*start - 1] == U'\'';
        const std::u32string_view rest =
            codes.substr(at + 1, urlLength(codes.substr(at + 1), quoted));
        // "file:12" in a compiler's message is no URL, but "mailto:me@example.org" is.
        const bool plausible =
            rest.starts_with(U"//") ? rest.size() > 2 : rest.find_first_of(U"@?") < rest.size();
        at += rest.size();
        // If the URL reaches the end of the text that was read, it may be incomplete.
        if (plausible && at + 1 < codes.size()) {
            links.push_back({base::toUtf8(codes.substr(*start, at + 1 - *start)),
                             {{text.cells[*start].begin, text.cells[at].end}},
                             true});
        }
    }
}

/// Groups the cells of OSC 8 links: by their id if they have one, and otherwise by adjacency.
class MarkedLinks {
public:
    void add(const Decoration& decoration, Range cell, bool adjoins) {
        const std::string key = decoration.linkId + '\n' + decoration.link;
        const auto [known, isNew] = latest_.try_emplace(key, links.size());
        if (!isNew && adjoins && known->second == previous_) {
            links[previous_].parts.back().end = cell.end;
            return;
        }
        if (isNew || decoration.linkId.empty()) {
            known->second = links.size();
            links.push_back({decoration.link});
        }
        previous_ = known->second;
        links[previous_].parts.push_back(cell);
    }

    std::vector<Link> links;

private:
    std::unordered_map<std::string, std::size_t> latest_;
    std::size_t previous_ = 0;
};

} // namespace

std::vector<Link> linksIn(const Buffer& buffer, const Decorations& decorations, RowNumber from,
                          RowNumber to, std::span<const std::string> schemes) {
    const int reach = longestUrl / buffer.size().columns + 1;
    Row scratch;
    RowNumber number = from;
    while (number > from - reach && buffer.row(number - 1, scratch).wrapped()) {
        --number;
    }
    LinkableText text;
    MarkedLinks marked;
    bool inMarked = false;
    for (bool goesOn = true; number < to || (goesOn && number < to + reach); ++number) {
        const Row& row = buffer.row(number, scratch);
        for (int column = 0, end = row.textEnd(); column < end; ++column) {
            const Cell cell = row.at(column);
            const Range place{{number, column}, {number, column + (cell.isWide() ? 2 : 1)}};
            const Decoration& decoration = decorations.find(cell.style.decoration());
            if (!decoration.link.empty()) {
                marked.add(decoration, place, inMarked);
            }
            inMarked = !decoration.link.empty();
            for (const char32_t code : inMarked || cell.isEmpty() ? U"\n" : row.codesAt(column)) {
                text.add(code, place);
            }
        }
        goesOn = row.wrapped();
        if (!goesOn) {
            text.add(U'\n', {});
            inMarked = false;
        }
    }
    std::vector<Link> links = std::move(marked.links);
    addUrls(text, schemes, links);
    std::erase_if(links, [&](const Link& link) {
        return link.parts.back().end.row < from || link.parts.front().begin.row >= to;
    });
    std::ranges::sort(links, {}, [](const Link& link) { return link.parts.front().begin; });
    return links;
}

} // namespace glass::grid
