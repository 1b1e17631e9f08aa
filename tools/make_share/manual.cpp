#include "app/actions/action_table.hpp"
#include "config/option_help.hpp"
#include "config/profiles/profile.hpp"
#include "config/reference.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/resource_text.hpp"
#include "fields.hpp"

#include <cctype>
#include <cstddef>
#include <fmt/format.h>
#include <string>
#include <string_view>

namespace glass::share {
namespace {

/// Without the escapes, groff would print hyphens and curly quotes, which cannot be pasted.
std::string roff(std::string_view text) {
    std::string escaped = text.starts_with('.') ? "\\&" : "";
    for (const char c : text) {
        switch (c) {
        case '\\': escaped += "\\e"; break;
        case '-': escaped += "\\-"; break;
        case '\'': escaped += "\\(aq"; break;
        case '`': escaped += "\\(ga"; break;
        case '^': escaped += "\\(ha"; break;
        case '~': escaped += "\\(ti"; break;
        // Lists without spaces need a place to break.
        case ',': escaped += ",\\:"; break;
        default: escaped += c;
        }
    }
    return escaped;
}

std::string bold(std::string_view text) {
    return fmt::format("\\fB{}\\fR", roff(text));
}

std::string sentence(std::string_view phrase) {
    std::string text = roff(phrase) + ".";
    text.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(text.front())));
    return text;
}

std::string subheading(std::string_view title) {
    return fmt::format(".SS \"{}\"\n", roff(title));
}

std::string item(std::string_view tag, std::string_view body) {
    return fmt::format(".TP\n{}\n{}\n", tag, body);
}

std::string optionTag(const config::Synonyms& group) {
    const std::string usage = group.usage();
    const std::size_t bracket = usage.find('<');
    return bracket == std::string::npos
               ? bold(usage)
               : fmt::format("{}\\fI{}\\fR", bold(usage.substr(0, bracket)),
                             roff(group.options.back().value));
}

std::string optionSection(const config::OptionSection& section) {
    std::string text = subheading(section.title);
    for (auto entry = section.entries.begin(); entry != section.entries.end(); ++entry) {
        std::string tag = optionTag(*entry);
        const std::string body = sentence(entry->meaning);
        if (entry + 1 != section.entries.end() && entry[1].isOpposite) {
            tag += fmt::format(" (opposite: {})", optionTag(*++entry));
        }
        text += item(tag, body);
    }
    return text;
}

std::string resourceItem(const config::Setting& setting) {
    std::string tag =
        fmt::format("{} (class {})", bold(setting.qualifiedName()), roff(setting.className));
    for (const config::Synonyms& group : config::synonymsIn(setting.options)) {
        tag += ", " + bold(group.options.front().spelling);
    }
    std::string body =
        fmt::format("{}\nTakes {}.", sentence(setting.help), roff(setting.binding.allowed()));
    const std::string classic = config::escapeResourceValue(setting.binding.print());
    const std::string modern = config::modernDefaultOf(setting);
    if (!classic.empty()) {
        body += fmt::format("\nDefault: {}.", bold(classic));
    }
    if (!modern.empty() && modern != classic) {
        body += fmt::format("\nIn the glassterm profile: {}.", bold(modern));
    }
    return item(tag, body);
}

} // namespace

std::string manualOptions() {
    std::string text;
    for (const config::OptionSection& section : optionSections(config::profiles().front())) {
        text += optionSection(section);
    }
    for (const config::Profile& profile : config::profiles()) {
        // A profile's own options follow the general ones.
        text += profile.aliases.empty() ? "" : optionSection(optionSections(profile).at(1));
    }
    return text;
}

std::string manualResources() {
    std::string text;
    config::Settings defaults;
    for (const config::Topic& topic : topicsOf(defaults)) {
        text += subheading(topic.title);
        for (const config::Setting& setting : topic.table) {
            if (!setting.name.empty() && !config::isExtendedPaletteEntry(setting.name)) {
                text += resourceItem(setting);
            }
        }
    }
    return text;
}

std::string manualActions() {
    std::string text;
    for (const app::ActionTopic& topic : app::actionTopics()) {
        text += subheading(topic.title);
        for (const app::Action& action : topic.actions) {
            text += item(fmt::format("{}({})", bold(action.name), roff(action.parameters)),
                         sentence(action.summary));
        }
    }
    return text;
}

} // namespace glass::share
