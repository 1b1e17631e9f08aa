#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// One logical line of a resource file, other than a comment.
struct Statement {
    enum class Kind { resource, include, malformed };

    Kind kind;
    /// Where it starts, from 1.
    int line;
    /// The pattern before the colon, the file to include, or the whole of a malformed line.
    std::string subject;
    /// With escapes and continuations resolved, and without blanks at either end.
    std::string value;
    bool operator==(const Statement&) const = default;
};

/// Reads Xrm's syntax, and forgives what editors add to it: UTF-16, byte-order marks, CR in line
/// ends and trailing blanks. Other lines that are not UTF-8 are taken for Latin-1, unless the
/// locale has a legacy encoding of its own.
std::vector<Statement> parseResourceText(std::string_view bytes);

/// Forgives any other file of settings the same: gives its lines without padding at either end.
std::string plainText(std::string_view bytes);

/// A value on one line, with the escapes that parseResourceText reads.
std::string escapeResourceValue(std::string_view value);

} // namespace glass::config
