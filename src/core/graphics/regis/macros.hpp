#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace glass::graphics::regis {

/// The total size of all macrographs. The part of a definition that does not fit is dropped.
inline constexpr std::size_t macroStorage = 65535;

/// The 26 macrographs, and the sequences that define and call them.
class Macros {
public:
    struct Step {
        /// Whether the byte is ordinary ReGIS, and not part of a macrograph's definition or call.
        bool passes = false;
        /// The macrograph that is to be run now, from 0 to 25, or -1.
        int call = -1;
    };

    Step push(char byte, bool inString);
    void abandon() { state_ = State::plain; }

    [[nodiscard]] const std::string& body(int index) const { return bodies_[index]; }
    [[nodiscard]] std::size_t freeSpace() const { return macroStorage - used_; }

private:
    enum class State { plain, afterAt, name, body, bodyAfterAt };

    void keep(char byte);

    std::array<std::string, 26> bodies_;
    std::size_t used_ = 0;
    State state_ = State::plain;
    int defining_ = -1;
};

} // namespace glass::graphics::regis
