#include "config/option_help.hpp"

#include "config/profiles/alias.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/command_line.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>
#include <utility>

namespace glass::config {
namespace {

/// Leaves out spellings that were listed earlier, because an alias hides them or several rows share
/// them.
class SectionWriter {
public:
    void start(std::string title) { sections_.push_back({std::move(title), {}}); }

    void add(std::string_view notation, std::string_view help,
             const std::vector<std::string_view>& keywords = {}) {
        bool afterTrue = false;
        for (Synonyms& group : synonymsIn(notation)) {
            std::erase_if(group.options, [this](const Option& option) {
                return !seen_.insert(option.spelling).second;
            });
            if (group.options.empty()) {
                continue;
            }
            const std::string_view value = group.value();
            sections_.back().entries.push_back({std::move(group),
                                                value.empty() || value == "true"
                                                    ? std::string(help)
                                                    : fmt::format("{}: {}", help, value),
                                                afterTrue && value == "false", keywords});
            afterTrue = value == "true";
        }
    }

    void add(const Setting& setting) {
        add(setting.options, setting.help, setting.binding.keywords());
    }

    std::vector<OptionSection> finish() {
        std::erase_if(sections_,
                      [](const OptionSection& section) { return section.entries.empty(); });
        return std::move(sections_);
    }

private:
    std::vector<OptionSection> sections_;
    std::set<std::string> seen_;
};

} // namespace

std::string Synonyms::usage() const {
    std::string text;
    for (const Option& option : options) {
        text.append(text.empty() ? "" : ", ").append(option.spelling);
    }
    const Option& last = options.back();
    return last.form == Option::Form::fixed
               ? text
               : fmt::format("{}{}<{}>", text, last.form == Option::Form::sticky ? "" : " ",
                             last.value);
}

std::string_view Synonyms::value() const {
    return options.front().form == Option::Form::fixed ? options.front().value : "";
}

std::vector<Synonyms> synonymsIn(std::string_view notation) {
    std::vector<Synonyms> groups;
    for (const Option& option : parseOptions(notation)) {
        Synonyms alone{{option}};
        if (const auto group = std::ranges::find(groups, alone.value(), &Synonyms::value);
            group != groups.end()) {
            group->options.push_back(option);
        } else {
            groups.push_back(std::move(alone));
        }
    }
    return groups;
}

std::vector<OptionSection> optionSections(const Profile& profile) {
    SectionWriter writer;
    writer.start("General");
    for (const GeneralOption& option : generalOptions()) {
        writer.add(option.notation, option.help);
    }
    Settings defaults;
    writer.start(fmt::format("Only as {}", profile.name));
    for (const AliasedSetting& alias : resolveAliases(profile.aliases, tableOf(defaults))) {
        writer.add(alias);
    }
    for (const Topic& topic : topicsOf(defaults)) {
        writer.start(std::string(topic.title));
        for (const Setting& setting : topic.table) {
            writer.add(setting);
        }
    }
    return writer.finish();
}

} // namespace glass::config
