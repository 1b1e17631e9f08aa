#include "graphics/kitty_command.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <charconv>
#include <system_error>

namespace glass::graphics {

KittyCommand::KittyCommand(std::string_view controlData) {
    for (const std::string_view pair : base::split(controlData, ',')) {
        const auto [key, value] = base::splitOnce(pair, '=');
        if (!pair.empty() && (key.size() != 1 || !set(key[0], value))) {
            wellFormed_ = false;
        }
    }
}

bool KittyCommand::set(char key, std::string_view text) {
    constexpr std::string_view letterKeys = "adot";
    constexpr std::string_view signedKeys = "zHV";
    if (key < 'A' || key > 'z' || text.empty()) {
        return false;
    }
    std::int64_t value = static_cast<unsigned char>(text[0]);
    if (letterKeys.find(key) == std::string_view::npos) {
        const char* const end = text.end();
        const auto [stop, error] = std::from_chars(text.begin(), end, value);
        const bool fits = signedKeys.find(key) == std::string_view::npos
                              ? value == static_cast<std::uint32_t>(value)
                              : value == static_cast<std::int32_t>(value);
        if (stop != end || error != std::errc() || !fits) {
            return false;
        }
    } else if (text.size() != 1) {
        return false;
    }
    values_[key - 'A'] = value;
    return true;
}

char KittyCommand::letter(char key, char fallback) const {
    return static_cast<char>(find(key).value_or(fallback));
}

std::uint32_t KittyCommand::id(char key) const {
    return static_cast<std::uint32_t>(find(key).value_or(0));
}

int KittyCommand::number(char key, int largest) const {
    return static_cast<int>(std::min<std::int64_t>(find(key).value_or(0), largest));
}

bool KittyCommand::continues(const KittyCommand& first) const {
    // Some programs repeat their keys in every chunk. Different values mean that the first sender
    // has gone.
    return std::ranges::all_of(std::string_view("aiIfsvt"),
                               [&](char key) { return !has(key) || find(key) == first.find(key); });
}

} // namespace glass::graphics
