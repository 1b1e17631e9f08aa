#include "config/sources/source_reader.hpp"

#include "base/descriptor.hpp"
#include "base/diagnostics.hpp"
#include "config/sources/small_file.hpp"

#include <algorithm>
#include <cerrno>
#include <fmt/format.h>
#include <sys/stat.h>

namespace glass::config {
namespace {

/// Bounds the work when files include each other many times over.
constexpr int mostResourceFiles = 200;
/// The number is limited because each problem is printed at every start.
constexpr std::size_t mostSourceProblems = 50;

} // namespace

void SourceReader::readText(std::string_view text, const Origin& source) {
    Preprocessor forIncludedFiles(symbols_);
    for (Statement& statement : parseResourceText(text)) {
        Origin origin = source;
        origin.line = source.kind == Origin::Kind::commandLine ? 0 : statement.line;
        take(std::move(statement), std::move(origin), {}, forIncludedFiles);
    }
}

void SourceReader::readFile(const std::string& path, Origin::Kind kind) {
    Preprocessor preprocessor(symbols_);
    read({path, kind}, preprocessor);
}

void SourceReader::readXrdbFile(const std::string& path) {
    Preprocessor preprocessor(symbols_);
    read({path, Origin::Kind::shared, nullptr, true}, preprocessor);
}

void SourceReader::readNamedFile(const std::string& path, const Origin& askedBy) {
    Preprocessor preprocessor(symbols_);
    read({path, askedBy.kind, &askedBy}, preprocessor);
}

void SourceReader::complain(Problem problem) {
    if (contents_.problems.size() < mostSourceProblems) {
        contents_.problems.push_back(std::move(problem));
    }
}

void SourceReader::take(Statement statement, Origin origin, std::string_view directory,
                        Preprocessor& preprocessor) {
    std::string& subject = statement.subject;
    switch (statement.kind) {
    case Statement::Kind::resource:
        contents_.entries.push_back(
            {std::move(subject), std::move(statement.value), std::move(origin)});
        break;
    case Statement::Kind::include:
        read({std::string(subject.starts_with('/') ? "" : directory) + subject, origin.kind,
              &origin},
             preprocessor);
        break;
    case Statement::Kind::malformed: {
        constexpr std::size_t longestKept = 200;
        const bool follows =
            !contents_.entries.empty() && contents_.entries.back().origin.name == origin.name;
        contents_.malformed.push_back(
            {std::move(subject), std::move(origin),
             follows ? contents_.entries.back().pattern.substr(0, longestKept) : ""});
        break;
    }
    case Statement::Kind::error: complain({std::move(origin), std::move(subject)}); break;
    case Statement::Kind::remark:
        contents_.remarks.push_back({std::move(origin), std::move(subject)});
        break;
    }
}

void SourceReader::read(const Request& request, Preprocessor& preprocessor) {
    const std::string& path = request.path;
    const auto giveUp = [&](std::string_view cause) {
        complain(request.askedBy != nullptr
                     ? Problem{*request.askedBy, fmt::format("cannot read {}: {}", path, cause)}
                     : Problem{{request.kind, path}, fmt::format("cannot read it: {}", cause)});
    };
    const base::Descriptor file = openWithoutWaiting(path);
    struct stat facts{};
    if (!file || ::fstat(file.get(), &facts) != 0) {
        if (request.askedBy != nullptr || (errno != ENOENT && errno != ENOTDIR)) {
            giveUp(base::errorText(errno));
        }
        return;
    }
    // Some people keep a folder of that name, which xrdb passes over too.
    if (request.isForXrdb && S_ISDIR(facts.st_mode)) {
        return;
    }
    if (request.isForXrdb) {
        preprocessor.activate();
    }
    const OpenFile opened{facts.st_dev, facts.st_ino, preprocessor.macroCount()};
    std::string bytes;
    if (std::ranges::count(open_, opened) > 0) {
        giveUp("it includes itself");
    } else if (++filesRead_ > mostResourceFiles) {
        giveUp("too many files are included");
    } else if (const int error = readAll(file, bytes)) {
        giveUp(base::errorText(error));
    } else {
        const std::string_view directory = std::string_view(path).substr(0, path.rfind('/') + 1);
        open_.push_back(opened);
        preprocessor.read(bytes, [&](Statement statement) {
            Origin origin{request.kind, path, statement.line};
            take(std::move(statement), std::move(origin), directory, preprocessor);
        });
        open_.pop_back();
    }
}

} // namespace glass::config
