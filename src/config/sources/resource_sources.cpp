#include "config/sources/resource_sources.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/sources/resource_text.hpp"
#include "config/sources/search_path.hpp"
#include "config/sources/small_file.hpp"

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cstdlib>
#include <fmt/core.h>
#include <iterator>
#include <pwd.h>
#include <sys/stat.h>
#include <sys/utsname.h>

namespace glass::config {
namespace {

/// Bounds the work when files include each other many times over.
constexpr int mostResourceFiles = 200;

constexpr std::string_view xtermName = "xterm";
constexpr std::string_view xtermClass = "XTerm";

std::string environmentValue(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

std::string homeDirectory() {
    if (std::string home = environmentValue("HOME"); !home.empty()) {
        return home;
    }
    const passwd* user = ::getpwuid(::getuid());
    return user != nullptr ? user->pw_dir : "";
}

class SourceReader {
public:
    explicit SourceReader(SourceContents& contents) : contents_(contents) {}

    void readText(std::string_view text, const Origin& source, std::string_view directory = {}) {
        for (Statement& statement : parseResourceText(text)) {
            Origin origin = source;
            origin.line = source.kind == Origin::Kind::commandLine ? 0 : statement.line;
            if (statement.kind == Statement::Kind::include) {
                const std::string_view base = statement.subject.starts_with('/') ? "" : directory;
                readFile(std::string(base) + statement.subject, source.kind, &origin);
            } else {
                (statement.kind == Statement::Kind::resource ? contents_.entries
                                                             : contents_.malformed)
                    .push_back({std::move(statement.subject), std::move(statement.value), origin});
            }
        }
    }

    /// A missing file is a problem only if something asked for it by name.
    void readFile(const std::string& path, Origin::Kind kind, const Origin* askedBy = nullptr) {
        const auto complain = [&](std::string_view cause) {
            contents_.problems.push_back(
                askedBy != nullptr
                    ? Problem{*askedBy, fmt::format("cannot read {}: {}", path, cause)}
                    : Problem{{kind, path}, fmt::format("cannot read it: {}", cause)});
        };
        const base::Descriptor file = openWithoutWaiting(path);
        struct stat facts{};
        if (!file || ::fstat(file.get(), &facts) != 0) {
            if (askedBy != nullptr || (errno != ENOENT && errno != ENOTDIR)) {
                complain(base::errorText(errno));
            }
            return;
        }
        const FileId id{facts.st_dev, facts.st_ino};
        std::string bytes;
        if (std::ranges::count(open_, id) > 0) {
            complain("it includes itself");
        } else if (++filesRead_ > mostResourceFiles) {
            complain("too many files are included");
        } else if (const int error = readAll(file, bytes)) {
            complain(base::errorText(error));
        } else {
            open_.push_back(id);
            readText(bytes, {kind, path}, std::string_view(path).substr(0, path.rfind('/') + 1));
            open_.pop_back();
        }
    }

private:
    using FileId = std::pair<dev_t, ino_t>;

    SourceContents& contents_;
    std::vector<FileId> open_;
    int filesRead_ = 0;
};

void readUserSources(SourceReader& reader, const CommandLine& line, const DisplayResources& display,
                     const std::string& home) {
    using enum Origin::Kind;
    if (display.server.empty()) {
        reader.readFile(home + "/.Xdefaults", shared);
    }
    if (!display.hasDisplay) {
        reader.readFile(home + "/.Xresources", shared);
    }
    reader.readText(display.server, {shared, "xrdb -query"});
    reader.readText(display.screen, {shared, "xrdb -screen -query"});

    if (const std::string file = environmentValue("XENVIRONMENT"); !file.empty()) {
        const Origin variable{shared, "XENVIRONMENT"};
        reader.readFile(file, shared, &variable);
    } else if (utsname machine{}; ::uname(&machine) == 0) {
        reader.readFile(home + "/.Xdefaults-" + machine.nodename, shared);
    }

    const std::string directory = environmentValue("XDG_CONFIG_HOME");
    reader.readFile(
        (directory.starts_with('/') ? directory : home + "/.config") + "/glassterm/resources", own);
    for (const std::string& text : line.resourceLines) {
        reader.readText(text, {commandLine, "-xrm"});
    }
}

/// The user's other resources say which app-defaults files to look for.
SearchTerms searchTermsFrom(const std::vector<ResourceEntry>& entries,
                            const std::vector<Identity>& identities) {
    Resources early(identities);
    for (const ResourceEntry& entry : entries) {
        if (entry.pattern.ends_with("ustomization") || entry.pattern.ends_with("nlLanguage")) {
            early.add(entry);
        }
    }
    SearchTerms terms;
    if (const auto* entry = early.find(widget::application, "customization", "Customization")) {
        terms.customization = entry->value;
    }
    const auto* language = early.find(widget::application, "xnlLanguage", "XnlLanguage");
    terms.language = language != nullptr ? language->value : std::setlocale(LC_CTYPE, nullptr);
    return terms;
}

void readAppDefaults(SourceReader& reader, const CommandLine& line,
                     const std::vector<Identity>& identities, SearchTerms terms,
                     const std::string& home) {
    std::vector<std::string_view> classes;
    for (const Identity& identity : identities) {
        if (std::ranges::count(classes, identity.className) == 0) {
            classes.insert(classes.begin(), identity.className);
        }
    }
    const auto readFirst = [&](const std::string& path, std::string_view name, Origin::Kind kind) {
        terms.name = name;
        if (const auto file = searchPath(path, terms)) {
            reader.readFile(*file, kind);
        }
    };
    const std::string systemPath = systemSearchPath(environmentValue("XFILESEARCHPATH"));
    for (const std::string_view name : classes) {
        // The system's file for xterm would undo the defaults of a profile that only inherits.
        if (name != xtermClass || !line.profile->inheritsXterm) {
            readFirst(systemPath, name, Origin::Kind::system);
        }
    }
    const std::string userPath = userSearchPath(environmentValue("XUSERFILESEARCHPATH"),
                                                environmentValue("XAPPLRESDIR"), home);
    for (const std::string_view name : classes) {
        readFirst(userPath, name, Origin::Kind::own);
    }
}

} // namespace

std::vector<Identity> identitiesFor(const CommandLine& line) {
    const Profile& profile = *line.profile;
    const std::string name = line.name.empty() ? environmentValue("RESOURCE_NAME") : line.name;
    std::vector<Identity> identities;
    const auto add = [&](std::string_view usualName, std::string_view usualClass) {
        Identity identity{std::string(name.empty() ? usualName : name),
                          std::string(line.className.empty() ? usualClass : line.className)};
        if (std::ranges::count(identities, identity) == 0) {
            identities.push_back(std::move(identity));
        }
    };
    if (!line.programName.empty() && findProfile(line.programName) == nullptr) {
        add(line.programName, profile.resourceClass);
    }
    add(profile.resourceName, profile.resourceClass);
    if (profile.inheritsXterm) {
        add(xtermName, xtermClass);
    }
    return identities;
}

SourceContents readSources(const CommandLine& line, const DisplayResources& display) {
    const std::string home = homeDirectory();
    const std::vector<Identity> identities = identitiesFor(line);
    SourceContents contents;
    SourceReader reader(contents);
    readUserSources(reader, line, display, home);

    // App-defaults files are found last, but are the weakest.
    const auto stronger = std::ssize(contents.entries);
    readAppDefaults(reader, line, identities, searchTermsFrom(contents.entries, identities), home);
    std::ranges::rotate(contents.entries, contents.entries.begin() + stronger);
    return contents;
}

std::string displayFor(const CommandLine& line) {
    if (!line.displayName.empty() || line.profile->name != "xwsh") {
        return line.displayName;
    }
    Resources early(identitiesFor(line));
    for (ResourceEntry& entry : readSources(line, {}).entries) {
        early.add(std::move(entry));
    }
    const ResourceEntry* entry = early.find(widget::application, "display", "Display");
    return entry != nullptr ? entry->value : "";
}

} // namespace glass::config
