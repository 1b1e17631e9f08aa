#include "config/sources/option.hpp"

#include "base/strings.hpp"

namespace glass::config {

std::vector<Option> parseOptions(std::string_view notation) {
    using enum Option::Form;
    std::vector<Option> options;
    for (std::string_view item : base::split(notation, ',')) {
        item = base::trim(item);
        if (item.starts_with("-/+") || item.starts_with("+/-")) {
            const std::string word(item.substr(3));
            options.push_back({item[0] + word, fixed, "true"});
            options.push_back({item[2] + word, fixed, "false"});
        } else if (item.ends_with('>')) {
            const auto [spelling, argument] = base::splitOnce(item.substr(0, item.size() - 1), '<');
            options.push_back({std::string(base::trim(spelling)),
                               spelling.ends_with(' ') ? separate : sticky, argument});
        } else {
            const auto [spelling, value] = base::splitOnce(item, '=');
            options.push_back({std::string(spelling), fixed, value.empty() ? "true" : value});
        }
    }
    return options;
}

} // namespace glass::config
