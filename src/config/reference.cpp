#include "config/reference.hpp"

#include "base/strings.hpp"
#include "base/version.hpp"
#include "config/option_help.hpp"
#include "config/profiles/themes.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/resource_text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <vector>

namespace glass::config {
namespace {

std::string optionsCell(std::string_view notation, bool withValues) {
    std::string cell;
    for (const Synonyms& group : synonymsIn(notation)) {
        cell += (cell.empty() ? "" : ", ") + codeCell(group.usage());
        cell += withValues && !group.value().empty() ? fmt::format(" ({})", group.value()) : "";
    }
    return cell;
}

std::string valueAmong(std::string_view lines, std::string_view name) {
    const std::vector<Statement> statements = parseResourceText(lines);
    const auto found = std::ranges::find(statements, name, &Statement::subject);
    return found != statements.end() ? found->value : std::string();
}

std::string referenceRow(const Setting& setting) {
    return fmt::format(
        "| {} | {} | {} | {}; takes {} | {} | {} |\n", codeCell(setting.qualifiedName()),
        codeCell(setting.className), optionsCell(setting.options, true), tableCell(setting.help),
        tableCell(setting.binding.allowed()),
        codeCell(escapeResourceValue(setting.binding.print())), codeCell(modernDefaultOf(setting)));
}

} // namespace

std::string helpText(std::string_view programName, const Profile& profile) {
    std::string text = fmt::format("Usage: {} [option ...] [shell | -e command [argument ...]]\n\n"
                                   "An option may be cut short while it stays unique.\n",
                                   programName);
    for (const OptionSection& section : optionSections(profile)) {
        text += fmt::format("\n{}\n", section.title);
        for (const OptionHelp& entry : section.entries) {
            text += fmt::format("  {:<27} {}\n", entry.usage(),
                                entry.isOpposite ? "the opposite" : entry.meaning);
        }
    }
    return text;
}

std::string versionText() {
    return fmt::format("glassterm {}, compatible with XTerm({})\n", base::version(),
                       base::xtermPatch);
}

std::string modernDefaultOf(const Setting& setting) {
    std::string lines;
    for (const DefaultGroup& group : profiles().front().defaults) {
        lines.append(group.values).append("\n");
    }
    lines += std::ranges::find(themes(), valueAmong(lines, "theme"), &Theme::name)->values;
    return valueAmong(lines, setting.qualifiedName());
}

bool isExtendedPaletteEntry(std::string_view name) {
    return name.starts_with("color") && base::parseInteger(name.substr(5)).value_or(0) > 15;
}

std::string tableCell(std::string_view text) {
    std::string cell;
    for (const char c : text) {
        cell.append(c == '|' ? 1 : 0, '\\').push_back(c);
    }
    return cell;
}

std::string codeCell(std::string_view text) {
    if (text.find('`') != std::string_view::npos) {
        return fmt::format("`` {} ``", tableCell(text));
    }
    return text.empty() ? "" : fmt::format("`{}`", tableCell(text));
}

std::string markdownReference() {
    std::string text =
        "# Options and resources\n\n"
        "This page is generated from the settings tables. The column \"glassterm\" gives that "
        "profile's\ndefault where it has one of its own. `color16` to `color255` are like "
        "`color15`.\n\n## General\n\n| Option | Meaning |\n|---|---|\n";
    for (const GeneralOption& option : generalOptions()) {
        text += fmt::format("| {} | {} |\n", optionsCell(option.notation, false),
                            tableCell(option.help));
    }
    Settings defaults;
    for (const Topic& topic : topicsOf(defaults)) {
        text +=
            fmt::format("\n## {}\n\n| Resource | Class | Options | Meaning | Default | glassterm "
                        "|\n|---|---|---|---|---|---|\n",
                        topic.title);
        for (const Setting& setting : topic.table) {
            text += isExtendedPaletteEntry(setting.name) ? "" : referenceRow(setting);
        }
    }
    return text;
}

} // namespace glass::config
