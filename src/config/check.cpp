#include "config/check.hpp"

#include "base/colour_names.hpp"
#include "base/strings.hpp"
#include "config/refusal.hpp"
#include "config/settings.hpp"
#include "config/sources/key_maps.hpp"
#include "config/sources/resource_text.hpp"
#include "config/suggestion.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <tuple>

namespace glass::config {
namespace {

using Words = std::vector<std::string_view>;

/// Widgets whose resources are looked up on use, or that only xterm has.
constexpr std::string_view otherWidgets =
    "mainMenu vtMenu fontMenu tekMenu SimpleMenu Sme SmeBSB SmeLine form Form menubar MenuButton";

/// What the X Toolkit reads for any application or widget.
constexpr std::string_view toolkitResources =
    "customization xnlLanguage allowShellResize input geometry borderColor borderWidth "
    "backingStore saveUnder selectionTimeout synchronous sessionID "
    "accelerators iconPixmap iconMask displayList";

constexpr std::string_view fontResources =
    "faceName faceNameDoublesize font font1 font2 font3 font4 font5 font6 font7 boldFont wideFont "
    "wideBoldFont italicFont boldItalicFont fontLarge fontSmall decAsciiFont decGraphicsFont";

bool isAmong(std::string_view word, const Words& words) {
    return std::ranges::find(words, word) != words.end();
}

/// The word as it is spelt among the others, or else in another case, or else nothing.
std::string_view spellingAmong(std::string_view word, const Words& words) {
    const auto found = std::ranges::find_if(
        words, [word](std::string_view other) { return base::equalsIgnoringCase(word, other); });
    return isAmong(word, words) ? word : found != words.end() ? *found : std::string_view();
}

/// `part` is a view into `pattern`.
std::string withReplaced(std::string_view pattern, std::string_view part, std::string_view other) {
    return std::string(pattern).replace(part.data() - pattern.data(), part.size(), other);
}

/// Without a display a calibrated colour cannot be converted, but it is no mistake either.
class ColoursForChecking final : public base::ColourNames {
public:
    ColoursForChecking(base::ColourNames& names, const DisplayResources& display)
        : names_(names), hasDisplay_(display.hasDisplay) {}

    std::optional<base::Rgb> lookUpColour(std::string_view spelling) override {
        return !hasDisplay_ && base::isCalibratedColour(spelling) ? base::Rgb{}
                                                                  : names_.lookUpColour(spelling);
    }

private:
    base::ColourNames& names_;
    bool hasDisplay_;
};

class Checker {
public:
    Checker(const CommandLine& line, base::ColourNames& colours, const Validators& validators)
        : identities_(identitiesFor(line)), colours_(colours), validators_(validators) {
        for (const Profile& profile : profiles()) {
            applications_.insert(applications_.end(),
                                 {profile.resourceClass, profile.resourceName});
        }
        for (const Identity& identity : identities_) {
            applications_.insert(applications_.end(), {identity.className, identity.name});
        }
        addAliases(*line.profile);
        for (const Setting& setting : table_) {
            leaves_.push_back(setting.name);
            for (const std::string_view path : {setting.widget.names, setting.widget.classes}) {
                for (const std::string_view component : componentsOf(path)) {
                    if (!isAmong(component, widgets_)) {
                        widgets_.push_back(component);
                    }
                }
            }
        }
        for (const Setting& setting : table_) {
            leaves_.push_back(setting.className);
        }
    }

    void checkEntry(const ResourceEntry& entry) {
        const Words components = componentsOf(entry.pattern);
        const std::string_view first = components.front();
        const std::string_view application = spellingAmong(first, applications_);
        if (!application.empty() && application != first) {
            suggest(entry, "case matters", withReplaced(entry.pattern, first, application));
        } else if (const Setting* setting = settingFor(entry, application)) {
            checkValue(*setting, entry);
        } else if (!application.empty() || first == "?") {
            explainMiss(entry, {components.begin() + 1, components.end()}, true);
        } else if (entry.pattern.starts_with('*')) {
            explainMiss(entry, components, entry.origin.kind != Origin::Kind::shared);
        } else if (!spellingAmong(first, components.size() == 1 ? leaves_ : widgets_).empty()) {
            suggest(entry, "a pattern starts with a program's name or with *",
                    "*" + entry.pattern.substr(entry.pattern.starts_with('.') ? 1 : 0));
        }
    }

    void checkMalformed(const ResourceEntry& entry) {
        const Words components = componentsOf(entry.pattern);
        if (entry.origin.kind != Origin::Kind::shared ||
            (!components.empty() && !spellingAmong(components.front(), applications_).empty())) {
            report(entry, fmt::format("\"{}\" is not of the form \"pattern: value\"; a comment "
                                      "starts with !, and a continued line ends with \\",
                                      escapeResourceValue(entry.pattern)));
        }
    }

    void checkAssignment(const CommandLine::Assignment& assignment) {
        checkValue(table_[assignment.row],
                   {{}, assignment.value, {Origin::Kind::commandLine, assignment.option}});
    }

    std::vector<Problem> problems;

private:
    /// Rows keep their places, by which assignments name them.
    void addAliases(const Profile& profile) {
        for (const AliasedSetting& alias : resolveAliases(profile.aliases, table_)) {
            if (!alias.name.empty()) {
                table_.push_back(alias);
            }
        }
        const auto ownRows = table_.begin() + std::ssize(tableOf(scratch_));
        for (auto setting = table_.begin(); setting != ownRows; ++setting) {
            if (isHiddenBy(profile.aliases, *setting)) {
                *setting = *std::ranges::find(ownRows, table_.end(), setting->name, &Setting::name);
            }
        }
    }

    void report(const ResourceEntry& entry, std::string message) {
        problems.push_back({entry.origin, std::move(message)});
    }

    void suggest(const ResourceEntry& entry, std::string_view cause, std::string_view pattern) {
        report(entry, fmt::format("{} matches nothing ({}); did you mean {}?", entry.pattern, cause,
                                  pattern));
    }

    /// The first setting that an entry would set if it were the only entry.
    [[nodiscard]] const Setting* settingFor(const ResourceEntry& entry,
                                            std::string_view application) const {
        const std::string name(application.empty() ? identities_.front().name : application);
        Resources alone({{name, name}});
        alone.add(entry);
        const auto found = std::ranges::find_if(table_, [&](const Setting& setting) {
            return alone.find(setting.widget, setting.name, setting.className) != nullptr;
        });
        return found == table_.end() ? nullptr : &*found;
    }

    void checkValue(const Setting& setting, const ResourceEntry& entry) {
        if (!setting.binding.read(entry.value, colours_) ||
            (!setting.binding.operations->verbatim && hasTrailingComment(entry.value))) {
            problems.push_back(refusalOf(setting, entry));
        } else {
            validate(setting.name, setting.binding.print(), entry);
        }
    }

    void validate(std::string_view name, std::string_view value, const ResourceEntry& entry) {
        const bool binds = name == "translations" || name == "baseTranslations";
        const auto& validator = isAmong(name, fonts_) ? validators_.font
                                : binds               ? validators_.translations
                                                      : validators_.other;
        if (validator && !value.empty()) {
            for (const std::string& message : validator(name, value)) {
                report(entry, fmt::format("{}: {}", name, message));
            }
        }
    }

    /// For an entry that sets nothing in the tables. `path` is what follows the application.
    void explainMiss(const ResourceEntry& entry, Words path, bool isOurs) {
        if (path.empty()) {
            report(entry, fmt::format("{} names no resource", entry.pattern));
            return;
        }
        const std::string_view leaf = path.back();
        path.pop_back();
        if (!path.empty() && path.back().ends_with("Keymap") && leaf == "translations") {
            validate(leaf, entry.value, entry);
            return;
        }
        for (const std::string_view& component : path) {
            const std::string_view known = spellingAmong(component, widgets_);
            if (isAmong(component, otherWidgets_)) {
                checkMenuEntry(entry, path.back());
                return;
            }
            if (known != component && isAmong(component, validators_.menuEntries)) {
                return;
            }
            if (known == component || component == "?") {
                isOurs = isOurs || base::equalsIgnoringCase(component, widget::vt100.names);
            } else if (!known.empty() && (isOurs || isAmong(leaf, leaves_))) {
                suggest(entry, "case matters", withReplaced(entry.pattern, component, known));
                return;
            } else {
                if (isOurs) {
                    explainWidget(entry, component, leaf);
                }
                return;
            }
        }
        explainLeaf(entry, leaf, isOurs);
    }

    void checkMenuEntry(const ResourceEntry& entry, std::string_view name) {
        if (isAmong(name, otherWidgets_) || isAmong(name, validators_.menuEntries)) {
            return;
        }
        if (const auto near = closestWord(name, validators_.menuEntries); !near.empty()) {
            suggest(entry, "no such menu entry", withReplaced(entry.pattern, name, near));
        }
    }

    void explainWidget(const ResourceEntry& entry, std::string_view name, std::string_view leaf) {
        if (const std::string_view near = closestWord(name, widgets_); !near.empty()) {
            suggest(entry, "no such widget", withReplaced(entry.pattern, name, near));
        } else if (isAmong(leaf, fonts_)) {
            // Any name can be a set of fonts for load-vt-fonts.
            validate(leaf, entry.value, entry);
        } else {
            report(entry,
                   fmt::format("{} matches nothing (there is no widget {})", entry.pattern, name));
        }
    }

    void explainLeaf(const ResourceEntry& entry, std::string_view leaf, bool isOurs) {
        const std::string_view known = spellingAmong(leaf, leaves_);
        if (!known.empty() && known != leaf) {
            suggest(entry, "case matters", withReplaced(entry.pattern, leaf, known));
        } else if (!isOurs || !spellingAmong(leaf, toolkitResources_).empty()) {
            return;
        } else if (known == leaf) {
            const std::string_view first = componentsOf(entry.pattern).front();
            suggest(entry, "it belongs to another widget",
                    fmt::format("{}*{}", isAmong(first, applications_) ? first : "", leaf));
        } else if (const std::string_view near = closestWord(leaf, leaves_); !near.empty()) {
            suggest(entry, "no such resource", withReplaced(entry.pattern, leaf, near));
        } else {
            report(entry, fmt::format("{} matches nothing (there is no resource {}); -report-xres "
                                      "lists the resources",
                                      entry.pattern, leaf));
        }
    }

    std::vector<Identity> identities_;
    base::ColourNames& colours_;
    const Validators& validators_;
    Settings scratch_;
    Table table_ = tableOf(scratch_);
    Words applications_;
    Words widgets_;
    /// Names before classes, so that a suggestion is a name.
    Words leaves_;
    Words otherWidgets_ = base::split(otherWidgets, ' ');
    Words toolkitResources_ = base::split(toolkitResources, ' ');
    Words fonts_ = base::split(fontResources, ' ');
};

} // namespace

std::vector<Problem> checkConfiguration(const CommandLine& line, const DisplayResources& display,
                                        base::ColourNames& colours, const Validators& validators) {
    SourceContents sources = readSources(line, display);
    ColoursForChecking lenientColours(colours, display);
    Checker checker(line, lenientColours, validators);
    checker.problems = std::move(sources.problems);
    for (const ResourceEntry& entry : sources.entries) {
        if (entry.origin.kind != Origin::Kind::system) {
            checker.checkEntry(entry);
        }
    }
    for (const ResourceEntry& entry : sources.malformed) {
        if (entry.origin.kind != Origin::Kind::system) {
            checker.checkMalformed(entry);
        }
    }
    for (const CommandLine::Assignment& assignment : line.assignments) {
        checker.checkAssignment(assignment);
    }
    loadKeyMaps(loadConfiguration(line, display, colours), checker.problems);
    std::ranges::stable_sort(checker.problems, {}, [](const Problem& problem) {
        return std::tie(problem.origin.kind, problem.origin.name, problem.origin.line);
    });
    const auto repeats = std::ranges::unique(checker.problems);
    checker.problems.erase(repeats.begin(), repeats.end());
    return std::move(checker.problems);
}

} // namespace glass::config
