#include "config/sources/resource_sources.hpp"

#include "config/profiles/profile.hpp"
#include "config/setting.hpp"
#include "config/sources/resource_pattern.hpp"
#include "config/sources/search_path.hpp"

#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <iterator>
#include <pwd.h>
#include <string_view>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>
#include <utility>

namespace glass::config {
namespace {

constexpr std::string_view xtermName = "xterm";
constexpr std::string_view xtermClass = "XTerm";
constexpr std::string_view uxtermClass = "UXTerm";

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

bool isSameFile(const std::string& path, const std::string& otherPath) {
    struct stat one{};
    struct stat other{};
    return ::stat(path.c_str(), &one) == 0 && ::stat(otherPath.c_str(), &other) == 0 &&
           one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

/// Such an entry on the server shows that xrdb has loaded the user's file.
bool namesOneOfUs(const ResourceEntry& entry, const std::vector<Identity>& identities) {
    const std::string_view first = applicationIn(entry.pattern);
    return first == xtermName || first == xtermClass || first == uxtermClass ||
           std::ranges::any_of(identities, [first](const Identity& identity) {
               return first == identity.name || first == identity.className;
           });
}

/// Reads the display's resources, and at a lower priority the files that stand in for them.
void readSharedSources(SourceReader& reader, Sources& sources, const CommandLine& line,
                       const DisplayResources& display, const std::string& home) {
    using enum Origin::Kind;
    reader.readText(display.server, {shared, std::string(serverSourceName)});
    reader.readText(display.screen, {shared, std::string(screenSourceName)});
    const auto stronger = std::ssize(sources.entries);
    const bool xrdbRan = std::ranges::any_of(sources.entries, [&](const ResourceEntry& entry) {
        return namesOneOfUs(entry, sources.identities);
    });

    const std::string forXrdb = home + "/.Xresources";
    const std::string forToolkit = home + "/.Xdefaults";
    const bool readsForXrdb = !display.hasDisplay || (line.profile->inheritsXterm && !xrdbRan);
    const bool readsForToolkit = display.server.empty();
    if (readsForXrdb) {
        reader.readXrdbFile(forXrdb);
    } else {
        sources.filesLeftToXrdb.push_back(forXrdb);
    }
    if (isSameFile(forXrdb, forToolkit) && (readsForXrdb || !readsForToolkit)) {
        // One file is a link to the other, which has already been handled.
    } else if (readsForToolkit) {
        reader.readFile(forToolkit, shared);
    } else {
        sources.filesLeftToXrdb.push_back(forToolkit);
    }
    std::ranges::rotate(sources.entries, sources.entries.begin() + stronger);
}

void readLaterSources(SourceReader& reader, const CommandLine& line, const std::string& home) {
    using enum Origin::Kind;
    if (const std::string file = environmentValue("XENVIRONMENT"); !file.empty()) {
        const Origin variable{shared, "XENVIRONMENT"};
        reader.readNamedFile(file, variable);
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

/// Someone who has only ever run uxterm has lines for its class and none for xterm's.
bool uxtermStandsIn(const std::vector<ResourceEntry>& entries, const CommandLine& line) {
    bool found = false;
    for (const ResourceEntry& entry : entries) {
        const std::string_view first = applicationIn(entry.pattern);
        if (first == xtermClass && entry.origin.kind != Origin::Kind::commandLine) {
            return false;
        }
        found |= first == uxtermClass;
    }
    return found && line.profile->inheritsXterm && line.className.empty();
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
        // The system's file for xterm would override the defaults of a profile that only inherits
        // from xterm.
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

Sources readSources(const CommandLine& line, const DisplayResources& display) {
    const std::string home = homeDirectory();
    const std::vector<Identity> identities = identitiesFor(line);
    Sources sources{{}, identities, {}};
    SourceReader reader(sources, display.symbols);
    readSharedSources(reader, sources, line, display, home);
    readLaterSources(reader, line, home);
    if (uxtermStandsIn(sources.entries, line)) {
        sources.identities.push_back({identities.back().name, std::string(uxtermClass)});
    }

    // App-defaults files are found last, but are the weakest.
    const auto stronger = std::ssize(sources.entries);
    readAppDefaults(reader, line, identities, searchTermsFrom(sources.entries, sources.identities),
                    home);
    std::ranges::rotate(sources.entries, sources.entries.begin() + stronger);
    return sources;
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
