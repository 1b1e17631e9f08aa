#pragma once

#include "graphics/image.hpp"
#include "graphics/kitty_command.hpp"

#include <cstdint>
#include <string>
#include <string_view>

namespace glass::graphics {

inline constexpr KittyError noMemoryForImage{"ENOMEM:there is no memory for the image"};

/// Collects the base64 data of one image from all its chunks.
class KittyPayload {
public:
    void append(std::string_view base64);

    /// Unpacks the data as the command's keys describe it, or throws KittyError.
    [[nodiscard]] Image decode(const KittyCommand& command) const;

private:
    std::string bytes_;
    std::uint32_t bits_ = 0;
    int bitCount_ = 0;
    KittyError error_;
};

} // namespace glass::graphics
