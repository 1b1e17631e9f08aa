#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// One logical line of a resource file, other than a comment.
struct Statement {
    /// Only the preprocessor produces the last two kinds. A line with an error has no effect, and a
    /// remark is shown only by -check.
    enum class Kind { resource, include, malformed, error, remark };

    Kind kind;
    /// Where it starts, from 1.
    int line;
    /// The pattern before the colon, the file to include, a whole malformed line, or a message.
    std::string subject;
    /// With escapes and continuations resolved, and without blanks at either end.
    std::string value;
    bool operator==(const Statement&) const = default;
};

/// Converts the bytes to an ASCII-compatible encoding, with LF as the line end.
std::string withPlainLines(std::string_view bytes);

/// Removes blanks from both ends, and other characters that are invisible in an editor.
std::string_view withoutPadding(std::string_view text);

/// Without any spaces or tabs.
std::string withoutBlanks(std::string text);

/// A place in the result of `withPlainLines`, which must outlive it.
class ResourceLines {
public:
    explicit ResourceLines(std::string_view text) : rest_(text) { findLine(); }

    [[nodiscard]] bool atEnd() const { return rest_.empty(); }
    /// Of the present line, from 1.
    [[nodiscard]] int number() const { return number_; }
    /// The present line, without padding.
    [[nodiscard]] std::string_view peek() const { return visible_; }
    [[nodiscard]] std::string_view rest() const { return rest_; }

    void skipLine();
    void skipBytes(std::size_t count);
    /// Skips a comment line and its continuation lines, but stops at one that looks like a new
    /// statement.
    void skipComment();
    /// Takes a line and those that continue it, joined.
    std::string takeContinued();

private:
    void findLine();

    std::string_view rest_;
    /// The start of `rest_`, up to the line's end.
    std::string_view line_;
    std::string_view visible_;
    int number_ = 1;
};

/// A resource or a malformed line.
Statement parseStatement(std::string_view line, int number);

/// Reads Xrm's syntax with no preprocessor, and forgives what editors add to it: UTF-16, byte-order
/// marks, CR in line ends and trailing blanks. Other lines that are not UTF-8 are taken for
/// Latin-1, unless the locale has a legacy encoding of its own.
std::vector<Statement> parseResourceText(std::string_view bytes);

/// Cleans up any other settings file in the same way, and returns its lines without padding at
/// either end.
std::string plainText(std::string_view bytes);

/// A value on one line, with the escapes that parseResourceText reads.
std::string escapeResourceValue(std::string_view value);

} // namespace glass::config
