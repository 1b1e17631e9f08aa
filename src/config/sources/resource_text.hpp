#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// One logical line of a resource file, other than a comment.
struct Statement {
    /// Only the preprocessor gives the last two. An error costs a line its effect; a remark is
    /// for -check alone.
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

/// The bytes in an encoding that contains ASCII, with LF in each line end.
std::string withPlainLines(std::string_view bytes);

/// Without the blanks at either end, nor what is as invisible in an editor.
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
    /// Skips a line, and those that continue it unless they read as something new.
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

/// Forgives any other file of settings the same: gives its lines without padding at either end.
std::string plainText(std::string_view bytes);

/// A value on one line, with the escapes that parseResourceText reads.
std::string escapeResourceValue(std::string_view value);

} // namespace glass::config
