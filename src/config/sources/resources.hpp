#pragma once

#include "config/setting.hpp"
#include "config/sources/resource_pattern.hpp"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// Where a piece of configuration was written.
struct Origin {
    enum class Kind {
        /// The file came with the system, so the user cannot be asked to correct it.
        system,
        /// Read by other programs too.
        shared,
        /// For this program alone.
        own,
        commandLine,
    };

    Kind kind = Kind::own;
    /// A file's path, an option, or a phrase for a property on the display.
    std::string name;
    /// From 1, or 0 where lines mean nothing.
    int line = 0;
    bool operator==(const Origin&) const = default;
};

/// A mistake in the configuration.
struct Problem {
    Origin origin;
    std::string message;

    /// "file:line: message".
    [[nodiscard]] std::string text() const;
    bool operator==(const Problem&) const = default;
};

struct ResourceEntry {
    /// Such as "XTerm*saveLines".
    std::string pattern;
    std::string value;
    Origin origin;
};

/// A name and a class under which the application looks for resources.
struct Identity {
    std::string name;
    std::string className;
    bool operator==(const Identity&) const = default;
};

/// A resource database that remembers where each entry came from. It needs no display.
class Resources {
public:
    /// An entry that names an earlier identity wins over one that does not. There is at least one.
    explicit Resources(std::vector<Identity> identities);
    Resources(Resources&&) noexcept;
    Resources& operator=(Resources&&) noexcept;
    ~Resources();

    /// Replaces an entry of the same pattern; between different patterns, X's precedence decides.
    void add(ResourceEntry entry);

    /// The entry that sets a widget's resource, or null. It lasts as long as the database.
    [[nodiscard]] const ResourceEntry* find(Widget widget, std::string_view name,
                                            std::string_view className) const;
    /// For what belongs to no application: findGlobal("Xft.dpi", "Xft.Dpi").
    [[nodiscard]] const ResourceEntry* findGlobal(std::string_view names,
                                                  std::string_view classes) const;

private:
    struct Database;

    std::vector<Identity> identities_;
    std::unique_ptr<Database> database_;
};

} // namespace glass::config
