#include "config/preprocessor/comments.hpp"

#include "base/strings.hpp"
#include "config/preprocessor/tokens.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace glass::config {
namespace {

bool isBlankAt(std::string_view line, std::size_t at) {
    return at >= line.size() || line[at] == ' ' || line[at] == '\t';
}

/// "//" starts no comment in "http://host", "smbclient //host/share" or "sed s/a// file".
bool lineCommentStartsAt(std::string_view line, std::size_t at) {
    if (line.compare(at, 2, "//") != 0) {
        return false;
    }
    const std::size_t after = line.find_first_not_of('/', at);
    if (isBlankAt(line, at - 1)) {
        return isBlankAt(line, line.find_first_of("/ \t", after));
    }
    return isBlankAt(line, after) && line[at - 1] != ':' &&
           isBlankAt(line, line.find_last_of("/ \t", at - 1));
}

/// Where the "*/" is that closes a comment, unless a "/*" comes first, as in "cp a/* b/*/".
std::size_t closerIn(std::string_view text) {
    for (std::size_t at = text.find('*'); at != std::string_view::npos;
         at = text.find('*', at + 1)) {
        if (at > 0 && text[at - 1] == '/') {
            break;
        }
        if (text.compare(at, 2, "*/") == 0) {
            return at;
        }
    }
    return std::string_view::npos;
}

/// The length of the comment at `at`, if one starts there and ends on the same line; otherwise 0.
std::size_t commentLengthAt(std::string_view line, std::size_t at) {
    const std::string_view inside = line.substr(at + 2);
    const std::size_t closer = closerIn(inside);
    if (closer == std::string_view::npos || inside.starts_with('/')) {
        return 0;
    }
    const bool endsLine = closer + 2 == inside.size();
    const bool standsApart = isBlankAt(line, at - 1) || isBlankAt(inside, 0);
    return standsApart || (endsLine && closer > 0) ? closer + 4 : 0;
}

/// For a comment that continues into the `following` lines, returns the length of its part in those
/// lines.
std::size_t longCommentLengthAt(std::string_view line, std::size_t at, std::string_view following) {
    if (!isBlankAt(line, at - 1) || !isBlankAt(line, at + 2) ||
        line.find("/*", at + 2) != std::string_view::npos) {
        return 0;
    }
    const std::size_t closer = closerIn(following);
    return closer != std::string_view::npos ? closer + 2 : 0;
}

} // namespace

std::string takeWithoutComments(ResourceLines& lines) {
    std::string kept;
    std::string line = lines.takeContinued();
    for (std::size_t at = 0; at < line.size();) {
        const bool opens = line.compare(at, 2, "/*") == 0;
        if (lineCommentStartsAt(line, at)) {
            break;
        }
        if (const std::size_t length = opens ? commentLengthAt(line, at) : 0) {
            kept += ' ';
            at += length;
        } else if (const std::size_t rest =
                       opens ? longCommentLengthAt(line, at, lines.rest()) : 0) {
            kept += ' ';
            lines.skipBytes(rest);
            line = lines.takeContinued();
            at = 0;
        } else {
            // A run of slashes is taken at once, so that it is not measured again at each of them.
            const std::size_t slashes = std::min(line.find_first_not_of('/', at), line.size()) - at;
            const std::size_t plain = line[at] == '"' || line[at] == '\''
                                          ? literalLength(std::string_view(line).substr(at))
                                          : std::max<std::size_t>(slashes, 1);
            kept.append(line, at, plain);
            at += plain;
        }
    }
    return std::string(base::trim(kept));
}

} // namespace glass::config
