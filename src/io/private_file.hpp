#pragma once

#include "base/descriptor.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::io {

/// A file that only the user can read, never reached through a symbolic link.
/// Everything here throws base::Failure, naming the file and the cause.
class PrivateFile {
public:
    /// Creates the file, or appends to it if it is the user's own.
    static PrivateFile append(const std::string& path);
    /// Creates "<prefix>.yyyy.mm.dd.hh.mm.ss<suffix>", with a count before the suffix if it exists.
    static PrivateFile createStamped(std::string_view prefix, std::string_view suffix = {});
    /// Creates "<stem><suffix>", with a count between the two if it exists.
    static PrivateFile createNumbered(std::string_view stem, std::string_view suffix);
    /// Creates a file that must not exist yet.
    static PrivateFile create(const std::string& path);
    static PrivateFile standardOutput();

    void write(std::string_view bytes) const;
    /// Returns a non-blocking descriptor if the file is a pipe, a socket or a terminal, whose
    /// reader can stall.
    [[nodiscard]] std::optional<int> stream() const;
    [[nodiscard]] const std::string& path() const { return path_; }

private:
    /// Takes the result of the call that opened the file. errno must still be as that call left it.
    PrivateFile(int descriptor, const std::string& path);
    [[noreturn]] void fail(std::string_view cause) const;

    base::Descriptor descriptor_;
    std::string path_;
};

/// Returns the folder for files that the terminal names itself: the home directory for a login
/// shell, and otherwise an empty prefix.
std::string outputFolder(bool loginShell);

} // namespace glass::io
