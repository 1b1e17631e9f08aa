#include "config/sources/command_line.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/profiles/alias.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/option.hpp"
#include "config/suggestion.hpp"

#include <algorithm>
#include <cctype>
#include <fmt/format.h>
#include <utility>

namespace glass::config {
namespace {

using Request = CommandLine::Request;

constexpr std::string_view commandOption = "-e";
constexpr std::string_view tmuxOption = "-tmux";

/// The options from xwsh that every profile accepts.
constexpr std::string_view borrowedOptions[] = {
    "-autofork", "-bolditalicfont", "-holdonerror", "-italicfont", "-max",
    "-min",      "-nokeyboard",     "-redirect",    "-transient"};

/// The options that release 0.1 did not have.
constexpr std::string_view laterOptions[] = {"-backend", "-report-backend", tmuxOption};

/// An abbreviation means the oldest option that it fits, so that adding an option breaks no
/// abbreviation.
int generationOf(std::string_view spelling) {
    return std::ranges::count(laterOptions, spelling) > 0      ? 2
           : std::ranges::count(borrowedOptions, spelling) > 0 ? 1
                                                               : 0;
}

void chooseProfile(CommandLine& line, std::string_view name) {
    const Profile* profile = findProfile(name);
    if (profile == nullptr) {
        std::vector<std::string_view> names;
        for (const Profile& known : profiles()) {
            names.push_back(known.name);
        }
        throw base::Failure(
            fmt::format("there is no profile \"{}\"; use {}", name, listAlternatives(names)));
    }
    line.profile = profile;
}

template <Request request>
void setRequest(CommandLine& line, std::string_view) {
    if (line.request != Request::help && line.request != Request::version) {
        line.request = request;
    }
}

template <std::string CommandLine::* member>
void setText(CommandLine& line, std::string_view value) {
    line.*member = value;
}

constexpr GeneralOption generalOptionTable[] = {
    {"-help, -h", "print the options and exit", setRequest<Request::help>},
    {"-version, -v", "print the version and exit", setRequest<Request::version>},
    {"-check", "report the mistakes in the configuration and exit", setRequest<Request::check>},
    {"-e <command ...>", "run this in place of the shell; it takes all the arguments that follow",
     [](CommandLine& line, std::string_view value) { line.command.emplace_back(value); }},
    {tmuxOption,
     "show a session of tmux as tabs and splits; any arguments that follow are the command that "
     "attaches to it",
     [](CommandLine& line, std::string_view) { line.tmux = true; }},
    {"-display <display>, -d <display>", "the X server to use", setText<&CommandLine::displayName>},
    {"-profile <name>", "the defaults to start from: glassterm, xterm, uxterm or xwsh",
     chooseProfile},
    {"-name <name>", "the name for resources and WM_CLASS", setText<&CommandLine::name>},
    {"-class <class>", "the class for resources and WM_CLASS", setText<&CommandLine::className>},
    {"-xrm <resource>", "a line as in a resource file, such as '*saveLines: 500'",
     [](CommandLine& line, std::string_view value) { line.resourceLines.emplace_back(value); }},
    {"-xnllanguage <language>", "the language in the search for app-defaults files",
     [](CommandLine& line, std::string_view value) {
         line.resourceLines.push_back(fmt::format("*xnlLanguage: {}", value));
     }},
};

/// An option, and what it belongs to: a general option, or else a row of the settings.
struct BoundOption : Option {
    const GeneralOption* general;
    std::size_t row;
};

std::vector<BoundOption> allOptions(const Profile& profile) {
    std::vector<BoundOption> options;
    for (const GeneralOption& general : generalOptionTable) {
        for (Option& option : parseOptions(general.notation)) {
            options.push_back({std::move(option), &general, 0});
        }
    }
    Settings scratch;
    const Table table = tableOf(scratch);
    for (std::size_t row = 0; row < table.size(); ++row) {
        for (Option& option : parseOptions(table[row].options)) {
            options.push_back({std::move(option), nullptr, row});
        }
    }
    std::vector<BoundOption> own;
    for (const AliasedSetting& alias : resolveAliases(profile.aliases, table)) {
        for (Option& option : parseOptions(alias.options)) {
            own.push_back({std::move(option), nullptr, alias.row});
        }
    }
    std::erase_if(options, [&own](const Option& option) {
        return std::ranges::count(own, option.spelling, &Option::spelling) > 0;
    });
    options.insert(options.end(), own.begin(), own.end());
    return options;
}

class ArgumentReader {
public:
    ArgumentReader(std::span<const char* const> arguments, CommandLine& line)
        : rest_(arguments), line_(line) {}

    [[nodiscard]] bool finished() const { return rest_.empty(); }

    /// Reads one option with its value, or the shell.
    void readNext() {
        std::string_view word = take();
        // People type "--help", and "--" before a command, out of habit, so both are accepted.
        word = word == "--" ? commandOption : word.substr(word.starts_with("--") ? 1 : 0);
        // In xterm, -max is short for -maximized. If a size follows, it is xwsh's option instead.
        if (word == "-max" && line_.profile->aliases.empty() &&
            (finished() || std::isdigit(static_cast<unsigned char>(*rest_.front())) == 0)) {
            word = "-maximized";
        }
        const Option* option = identify(word);
        if (option == nullptr) {
            readShell(word);
            return;
        }
        const std::string_view value = valueOf(*option, word);
        for (const BoundOption& bound : options_) {
            if (bound.spelling != option->spelling) {
                continue;
            }
            const std::string_view own = bound.form == Option::Form::fixed ? bound.value : value;
            if (bound.general != nullptr) {
                bound.general->apply(line_, own);
            } else {
                line_.assignments.push_back(
                    {bound.row, bound.spelling, std::string(own), bound.form});
            }
        }
        while ((option->spelling == commandOption || line_.tmux) && !finished()) {
            line_.command.emplace_back(take());
        }
    }

private:
    std::string_view take() {
        const std::string_view word = rest_.front();
        rest_ = rest_.subspan(1);
        return word;
    }

    /// Null for a word that is not meant as an option.
    [[nodiscard]] const Option* identify(std::string_view word) const {
        const bool hasSign = word.starts_with('-') || word.starts_with('+');
        const Option* sticky = nullptr;
        std::vector<std::string_view> completions;
        for (const Option& option : options_) {
            if (option.spelling == word) {
                return &option;
            }
            if (option.form == Option::Form::sticky && word.starts_with(option.spelling)) {
                sticky = &option;
            } else if (word.size() > 1 && option.spelling.starts_with(word) &&
                       std::ranges::count(completions, option.spelling) == 0) {
                completions.emplace_back(option.spelling);
            }
        }
        if (!completions.empty()) {
            const int oldest = generationOf(std::ranges::min(completions, {}, generationOf));
            std::erase_if(completions, [oldest](auto each) { return generationOf(each) > oldest; });
        }
        if (completions.size() > 1) {
            std::ranges::sort(completions);
            throw base::Failure(fmt::format("the option {} is ambiguous: it could be {}", word,
                                            listAlternatives(completions)));
        }
        if (hasSign && completions.empty() && sticky == nullptr) {
            throw base::Failure(fmt::format("unknown option {}; {}", word, adviceFor(word)));
        }
        return completions.empty()
                   ? sticky
                   : &*std::ranges::find(options_, completions.front(), &Option::spelling);
    }

    [[nodiscard]] std::string adviceFor(std::string_view word) const {
        std::vector<std::string_view> spellings;
        spellings.reserve(options_.size());
        for (const Option& option : options_) {
            spellings.emplace_back(option.spelling);
        }
        const auto [spelling, value] = base::splitOnce(word, '=');
        const std::string_view closest = closestWord(spelling, spellings);
        return closest.empty()
                   ? "-help lists the options"
                   : fmt::format("did you mean {}{}{}?", closest, value.empty() ? "" : " ", value);
    }

    std::string_view valueOf(const Option& option, std::string_view word) {
        if (option.form == Option::Form::fixed) {
            return option.value;
        }
        const bool sticky = option.form == Option::Form::sticky;
        if (sticky ? word == option.spelling : finished()) {
            throw base::Failure(fmt::format("the option {0} needs a value: {0}{1}<{2}>",
                                            option.spelling, sticky ? "" : " ", option.value));
        }
        return sticky ? word.substr(option.spelling.size()) : take();
    }

    void readShell(std::string_view word) {
        if (!line_.shell.empty()) {
            throw base::Failure(
                fmt::format("unexpected argument \"{}\" after the shell \"{}\"; a command with "
                            "arguments goes after -e",
                            word, line_.shell));
        }
        line_.shell = word;
    }

    std::span<const char* const> rest_;
    CommandLine& line_;
    std::vector<BoundOption> options_ = allOptions(*line_.profile);
};

/// Returns the first mistake. -help and -version work whatever else is wrong, so it reads on.
std::string readArguments(std::span<const char* const> arguments, CommandLine& line) {
    std::string mistake;
    for (ArgumentReader reader(arguments, line); !reader.finished();) {
        try {
            reader.readNext();
        } catch (const base::Failure& failure) {
            mistake = mistake.empty() ? failure.what() : mistake;
        }
    }
    return mistake;
}

} // namespace

std::span<const GeneralOption> generalOptions() {
    return generalOptionTable;
}

CommandLine parseCommandLine(std::span<const char* const> arguments) {
    CommandLine line;
    const std::string_view path = arguments.empty() ? "" : arguments.front();
    line.programName = path.substr(path.rfind('/') + 1);
    if (const Profile* profile = findProfile(line.programName)) {
        line.profile = profile;
    }
    if (arguments.size() <= 1) {
        return line;
    }

    CommandLine again = line;
    std::string mistake = readArguments(arguments.subspan(1), line);
    // A profile's own options apply even if they come before -profile.
    if (line.profile->aliases.data() != again.profile->aliases.data()) {
        again.profile = line.profile;
        mistake = readArguments(arguments.subspan(1), again);
        line = std::move(again);
    }
    if (line.request == Request::help || line.request == Request::version) {
        return line;
    }
    if (!mistake.empty()) {
        throw base::Failure(mistake);
    }
    if (!line.shell.empty() && (!line.command.empty() || line.tmux)) {
        throw base::Failure(
            fmt::format("unexpected argument \"{}\": a shell cannot be given together with {}",
                        line.shell, line.tmux ? tmuxOption : commandOption));
    }
    if (line.tmux && !line.command.empty() && line.command.front().starts_with('-')) {
        throw base::Failure(fmt::format(
            "{} is taken for the command of -tmux; options go before -tmux", line.command.front()));
    }
    return line;
}

} // namespace glass::config
