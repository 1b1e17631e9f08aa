#pragma once

#include "config/preprocessor/preprocessor.hpp"
#include "config/preprocessor/symbols.hpp"
#include "config/sources/resource_text.hpp"
#include "config/sources/resources.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <sys/types.h>
#include <utility>
#include <vector>

namespace glass::config {

/// A line that is no resource.
struct MalformedLine {
    std::string text;
    Origin origin;
    /// The pattern of the resource above it in its file, which it may have been meant to continue.
    std::string follows;
};

struct SourceContents {
    std::vector<ResourceEntry> entries;
    std::vector<MalformedLine> malformed;
    /// Files that cannot be read, though they are there or were asked for, and lines that cannot
    /// be preprocessed.
    std::vector<Problem> problems;
    /// Minor mistakes, which only -check mentions.
    std::vector<Problem> remarks;
};

/// Adds what texts and files say to `contents`, following their #include lines.
class SourceReader {
public:
    SourceReader(SourceContents& contents, SymbolSource symbols)
        : contents_(contents), symbols_(std::move(symbols)) {}

    /// Reads a text without preprocessing it.
    void readText(std::string_view text, const Origin& source);
    /// It is no problem if the file is missing.
    void readFile(const std::string& path, Origin::Kind kind);
    /// Like readFile(), but always preprocesses the file, as xrdb would.
    void readXrdbFile(const std::string& path);
    /// Reads a file that was asked for by name, so it is a problem if the file is missing.
    void readNamedFile(const std::string& path, const Origin& askedBy);

private:
    struct OpenFile {
        dev_t device;
        ino_t inode;
        std::size_t macroCount;
        bool operator==(const OpenFile&) const = default;
    };
    struct Request {
        std::string path;
        Origin::Kind kind;
        const Origin* askedBy = nullptr;
        bool isForXrdb = false;
    };

    void read(const Request& request, Preprocessor& preprocessor);
    void take(Statement statement, Origin origin, std::string_view directory,
              Preprocessor& preprocessor);
    void complain(Problem problem);

    SourceContents& contents_;
    SymbolSource symbols_;
    std::vector<OpenFile> open_;
    int filesRead_ = 0;
};

} // namespace glass::config
