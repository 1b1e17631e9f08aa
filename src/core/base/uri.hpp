#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace glass::base {

struct FileUri {
    std::string host;
    /// The absolute path, with its percent escapes decoded.
    std::string path;

    [[nodiscard]] bool isOn(std::string_view ownHost) const;
};

std::optional<FileUri> parseFileUri(std::string_view uri);

} // namespace glass::base
