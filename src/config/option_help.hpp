#pragma once

#include "config/profiles/profile.hpp"
#include "config/sources/option.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// Options that have the same effect.
struct Synonyms {
    std::vector<Option> options;

    /// As "-fg, -foreground <colour>".
    [[nodiscard]] std::string usage() const;
    /// Returns the fixed value that the options set. It is empty if they take an argument.
    [[nodiscard]] std::string_view value() const;
};

/// Takes the notation of Setting::options.
std::vector<Synonyms> synonymsIn(std::string_view notation);

struct OptionHelp : Synonyms {
    std::string meaning;
    /// Whether these turn off what the entry before turns on.
    bool isOpposite = false;
    /// The words that the argument can be, if it is one of a few.
    std::vector<std::string_view> keywords;
};

struct OptionSection {
    std::string title;
    std::vector<OptionHelp> entries;
};

/// Each option of a profile once, for -help, the manual page and the shells' completions.
std::vector<OptionSection> optionSections(const Profile& profile);

} // namespace glass::config
