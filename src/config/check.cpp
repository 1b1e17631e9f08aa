#include "config/check.hpp"

#include "base/colour_names.hpp"
#include "base/strings.hpp"
#include "config/binding.hpp"
#include "config/configuration.hpp"
#include "config/ineffective_lines.hpp"
#include "config/profiles/alias.hpp"
#include "config/profiles/profile.hpp"
#include "config/refusal.hpp"
#include "config/resource_suggestion.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/settings/xwsh_interface_settings.hpp"
#include "config/sources/key_maps.hpp"
#include "config/sources/resource_pattern.hpp"
#include "config/sources/resource_text.hpp"
#include "config/sources/source_reader.hpp"
#include "config/suggestion.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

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

/// Finds the word in the list, ignoring case if there is no exact match. The result is empty if it
/// is not there.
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
    /// `asXwsh` tells whether the settings that need irisAnsi are in use.
    Checker(const CommandLine& line, bool asXwsh, base::ColourNames& colours,
            const Validators& validators, std::vector<Problem>& problems)
        : identities_(identitiesFor(line)), colours_(colours), validators_(validators),
          problems_(problems) {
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
        suggestible_ = leaves_;
        if (!asXwsh) {
            setXwshAside();
        }
    }

    [[nodiscard]] const Table& table() const { return table_; }

    void checkEntry(const ResourceEntry& entry) {
        const Words components = componentsOf(entry.pattern);
        const std::string_view first = components.front();
        const std::string_view application = spellingAmong(first, applications_);
        if (!application.empty() && application != first) {
            suggest(entry, "case matters", withReplaced(entry.pattern, first, application));
        } else if (const Setting* setting = settingFor(entry.pattern)) {
            checkValue(*setting, entry);
            if (!application.empty() && isAmong(components.back(), needingIrisAnsi_)) {
                report(entry, fmt::format("{} has no effect without irisAnsi, which the xwsh "
                                          "profile sets",
                                          entry.pattern));
            }
        } else if (const std::string joined = withoutBlanks(entry.pattern);
                   joined != entry.pattern && settingFor(joined) != nullptr) {
            suggest(entry, "blanks count", joined);
        } else if (components.back().starts_with('#') &&
                   (!application.empty() || entry.pattern.starts_with('*'))) {
            report(entry, fmt::format("{} matches nothing (a macro has the name of the resource, "
                                      "and has replaced it); rename the macro",
                                      entry.pattern));
        } else if (!application.empty() || first == "?") {
            explainMiss(entry, {components.begin() + 1, components.end()}, true);
        } else if (entry.pattern.starts_with('*')) {
            explainMiss(entry, components, entry.origin.kind != Origin::Kind::shared);
        } else if (!spellingAmong(first, components.size() == 1 ? leaves_ : widgets_).empty()) {
            suggest(entry, "a pattern starts with a program's name or with *",
                    "*" + entry.pattern.substr(entry.pattern.starts_with('.') ? 1 : 0));
        } else {
            explainApplication(entry, first);
        }
    }

    void checkMalformed(const MalformedLine& line) {
        const std::string_view text = line.text;
        const std::string_view events = text.substr(0, text.find(':', 1));
        const bool isBinding = events.find('>') != std::string_view::npos &&
                               text.find('<') < text.find('>') && !mayBeOurs(text);
        if (line.origin.kind == Origin::Kind::shared &&
            !(isBinding ? bindingMayBeOurs(line) : mayBeOurs(text))) {
            return;
        }
        const std::string_view fault =
            isBinding ? "is a binding that belongs to no table; each line of a table but the last "
                        "must end in \\n\\"
                      : "is not of the form \"pattern: value\"; a comment starts with !, and a "
                        "continued line ends with \\";
        problems_.push_back(
            {line.origin, fmt::format("\"{}\" {}", escapeResourceValue(text), fault)});
    }

    void checkAssignment(const CommandLine::Assignment& assignment) {
        checkValue(table_[assignment.row],
                   {{}, assignment.value, {Origin::Kind::commandLine, assignment.option}});
    }

private:
    /// xwsh's resources are never suggested to someone who has not asked for xwsh.
    void setXwshAside() {
        Table xwsh = xwshInterfaceTable(scratch_);
        bool needsIrisAnsi = false;
        for (const Setting& setting : tableOf(scratch_.xwsh)) {
            xwsh.push_back(setting);
            if (needsIrisAnsi) {
                needingIrisAnsi_.push_back(setting.name);
            }
            needsIrisAnsi |= setting.name == "irisAnsi";
        }
        for (const Setting& setting : xwsh) {
            std::erase_if(suggestible_, [&](std::string_view name) {
                return base::equalsIgnoringCase(name, setting.name);
            });
        }
    }

    /// Whether a line starts with a star or with one of our names.
    [[nodiscard]] bool mayBeOurs(std::string_view text) const {
        return text.starts_with('*') ||
               !spellingAmong(base::trim(applicationIn(text)), applications_).empty();
    }

    /// xrdb sorts the lines that it loads, so on the server only a binding's actions show which
    /// program it is for.
    [[nodiscard]] bool bindingMayBeOurs(const MalformedLine& line) const {
        if (line.origin.name != serverSourceName && line.origin.name != screenSourceName) {
            return line.follows.empty() || mayBeOurs(line.follows);
        }
        return !validators_.translations ||
               validators_.translations("translations", line.text).empty();
    }

    /// "XTrem" is a typo, but "Eterm" is another program, and "xterm2" may be meant for -name.
    void explainApplication(const ResourceEntry& entry, std::string_view name) {
        const std::string_view near = closestWord(name, applications_);
        if (!near.empty() && base::equalsIgnoringCase(name.substr(0, 2), near.substr(0, 2)) &&
            !base::equalsIgnoringCase(name.substr(0, near.size()), near)) {
            if (const std::string meant = withReplaced(entry.pattern, name, near);
                settingFor(meant) != nullptr) {
                suggest(entry, "no such program", meant);
            }
        }
    }

    /// Rows keep their indices, because assignments refer to them by index.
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
        problems_.push_back({entry.origin, std::move(message)});
    }

    void suggest(const ResourceEntry& entry, std::string_view cause, std::string_view pattern) {
        report(entry, fmt::format("{} matches nothing ({}); did you mean {}?", entry.pattern, cause,
                                  pattern));
    }

    /// The first setting that a pattern would set if it were the only one.
    [[nodiscard]] const Setting* settingFor(const std::string& pattern) const {
        const std::string_view first = applicationIn(pattern);
        const std::string name(isAmong(first, applications_) ? first : identities_.front().name);
        Resources alone({{name, name}});
        alone.add({pattern, {}, {}});
        const auto found = std::ranges::find_if(table_, [&](const Setting& setting) {
            return alone.find(setting.widget, setting.name, setting.className) != nullptr;
        });
        return found == table_.end() ? nullptr : &*found;
    }

    void checkValue(const Setting& setting, const ResourceEntry& entry) {
        const Binding& binding = setting.binding;
        const bool isRead = binding.read(entry.value, colours_);
        const bool hasComment = !binding.operations->verbatim && hasTrailingComment(entry.value);
        if (isRead && binding.isApproximate(entry.value)) {
            report(entry, fmt::format("{} takes \"{}\" for {}; {}", setting.name,
                                      escapeResourceValue(entry.value), binding.print(),
                                      hasComment ? "a ! comment needs a line of its own"
                                                 : "use " + binding.allowed()));
        } else if (!isRead || hasComment) {
            problems_.push_back(refusalOf(setting, entry));
            const bool isColour = binding.operations->allowed == syntax::Colour::allowed;
            if (const std::string near = isColour ? intendedColour(entry.value) : "";
                !near.empty()) {
                problems_.back().message += fmt::format("; did you mean {}?", near);
            }
        } else {
            validate(setting.name, binding.print(), entry);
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

    /// Explains an entry that sets nothing in the tables. `path` is the part after the
    /// application's name.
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

    /// The entry's pattern with another resource, and with a looser path if that is needed.
    [[nodiscard]] std::string patternFor(const ResourceEntry& entry, std::string_view leaf,
                                         std::string_view resource) const {
        const std::string pattern = withReplaced(entry.pattern, leaf, resource);
        const std::string_view first = applicationIn(entry.pattern);
        return settingFor(pattern) != nullptr
                   ? pattern
                   : fmt::format("{}*{}", isAmong(first, applications_) ? first : "", resource);
    }

    void explainLeaf(const ResourceEntry& entry, std::string_view leaf, bool isOurs) {
        const std::string_view known = spellingAmong(leaf, leaves_);
        const std::string_view near = known.empty() ? intendedResource(leaf, suggestible_) : "";
        if (!known.empty() && known != leaf) {
            suggest(entry, "case matters", patternFor(entry, leaf, known));
        } else if (!(isOurs || isSurelyASlipFor(leaf, near)) ||
                   !spellingAmong(leaf, toolkitResources_).empty()) {
            return;
        } else if (known == leaf) {
            suggest(entry, "it belongs to another widget", patternFor(entry, leaf, leaf));
        } else if (!near.empty()) {
            suggest(entry, "no such resource", patternFor(entry, leaf, near));
        } else {
            report(entry, fmt::format("{} matches nothing (there is no resource {}); -report-xres "
                                      "lists the resources",
                                      entry.pattern, leaf));
        }
    }

    std::vector<Identity> identities_;
    base::ColourNames& colours_;
    const Validators& validators_;
    std::vector<Problem>& problems_;
    Settings scratch_;
    Table table_ = tableOf(scratch_);
    Words applications_;
    Words widgets_;
    /// Names come before classes, so that a suggestion is a name and not a class.
    Words leaves_;
    Words suggestible_;
    Words needingIrisAnsi_;
    Words otherWidgets_ = base::split(otherWidgets, ' ');
    Words toolkitResources_ = base::split(toolkitResources, ' ');
    Words fonts_ = base::split(fontResources, ' ');
};

} // namespace

std::vector<Problem> checkConfiguration(const CommandLine& line, const DisplayResources& display,
                                        base::ColourNames& colours, const Validators& validators) {
    const Sources sources = readSources(line, display);
    const Configuration configuration = loadConfiguration(line, display, colours);
    std::vector<Problem> problems = sources.problems;
    problems.insert(problems.end(), sources.remarks.begin(), sources.remarks.end());

    ColoursForChecking lenientColours(colours, display);
    Checker checker(line, configuration.settings.xwsh.irisAnsi, lenientColours, validators,
                    problems);
    // A line that names xwsh has xwsh's names for the settings, whichever profile is being checked.
    CommandLine xwshLine;
    xwshLine.profile = findProfile("xwsh");
    Checker xwshChecker(xwshLine, true, lenientColours, validators, problems);
    for (const ResourceEntry& entry : sources.entries) {
        if (entry.origin.kind != Origin::Kind::system) {
            const bool namesXwsh = base::equalsIgnoringCase(applicationIn(entry.pattern), "xwsh");
            (namesXwsh ? xwshChecker : checker).checkEntry(entry);
        }
    }
    for (const MalformedLine& malformed : sources.malformed) {
        if (malformed.origin.kind != Origin::Kind::system) {
            checker.checkMalformed(malformed);
        }
    }
    for (const CommandLine::Assignment& assignment : line.assignments) {
        checker.checkAssignment(assignment);
    }
    loadKeyMaps(configuration, problems);

    addIneffectiveLines(line, display, sources, checker.table(), problems);
    std::ranges::stable_sort(problems, {}, [](const Problem& problem) {
        return std::tie(problem.origin.kind, problem.origin.name, problem.origin.line);
    });
    const auto repeats = std::ranges::unique(problems);
    problems.erase(repeats.begin(), repeats.end());
    return problems;
}

} // namespace glass::config
