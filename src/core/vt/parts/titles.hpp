#pragma once

#include "base/relay.hpp"
#include "vt/host.hpp"
#include "vt/parts/slot_stack.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace glass::vt {

/// The window's title and icon name, their stack, and how programs spell them.
class Titles {
public:
    enum class Which { both, iconName, title };
    /// The bits of `modes`.
    enum Mode { setHex = 1, queryHex = 2, setUtf8 = 4, queryUtf8 = 8 };

    static constexpr std::size_t longestTitle = 2048;

    Titles(const base::Relay<LabelPort>& port, int initialModes)
        : modes(initialModes), port_(port) {}

    int modes;

    /// Sets the title and the icon name, and makes them the defaults that an empty text restores.
    void setUsual(std::string_view title, std::string_view iconName);
    void set(Which which, std::string_view utf8);
    [[nodiscard]] const std::string& get(Which which) const {
        return which == Which::iconName ? iconName_ : title_;
    }

    void push(Which which, int slot);
    void pop(Which which, int slot);
    [[nodiscard]] int stackDepth() const { return stack_.depth(); }
    /// Whether no program has set a title of its own.
    [[nodiscard]] bool hasUsualTitle() const { return title_ == usualTitle_; }

private:
    struct Pair {
        std::optional<std::string> title;
        std::optional<std::string> iconName;
    };

    const base::Relay<LabelPort>& port_;
    std::string usualTitle_;
    std::string usualIconName_;
    std::string title_;
    std::string iconName_;
    SlotStack<Pair> stack_;
};

} // namespace glass::vt
