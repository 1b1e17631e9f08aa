#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace glass::graphics {

/// Why a command of the kitty protocol failed, as its reply puts it: "ENOENT:no such image".
struct KittyError {
    std::string_view text;
};

/// The control data of a command: the keys and values before the semicolon.
class KittyCommand {
public:
    KittyCommand() = default;
    explicit KittyCommand(std::string_view controlData);

    /// Even in a malformed command, the keys that could be read are kept for the reply.
    [[nodiscard]] bool wellFormed() const { return wellFormed_; }
    [[nodiscard]] bool has(char key) const { return find(key).has_value(); }
    [[nodiscard]] char letter(char key, char fallback) const;
    /// Ids use all 32 bits; 0 means none.
    [[nodiscard]] std::uint32_t id(char key) const;
    /// The result is capped at `largest`, so that arithmetic on it is safe.
    [[nodiscard]] int number(char key, int largest = 65535) const;
    [[nodiscard]] int zIndex() const { return static_cast<int>(find('z').value_or(0)); }

    /// Whether this can be a further chunk of the transmission that `first` began.
    [[nodiscard]] bool continues(const KittyCommand& first) const;

private:
    bool set(char key, std::string_view text);
    [[nodiscard]] std::optional<std::int64_t> find(char key) const { return values_[key - 'A']; }

    std::array<std::optional<std::int64_t>, 'z' - 'A' + 1> values_;
    bool wellFormed_ = true;
};

} // namespace glass::graphics
