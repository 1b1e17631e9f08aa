#include "base/uri.hpp"

#include "base/strings.hpp"
#include "base/transfer_encoding.hpp"

namespace glass::base {
namespace {

std::string percentDecoded(std::string_view text) {
    std::string bytes;
    while (!text.empty()) {
        const bool escaped = text[0] == '%' && text.size() >= 3;
        const auto byte = escaped ? decodeHex(text.substr(1, 2)) : std::nullopt;
        bytes += byte ? std::string_view(*byte) : text.substr(0, 1);
        text.remove_prefix(byte ? 3 : 1);
    }
    return bytes;
}

} // namespace

bool FileUri::isOn(std::string_view ownHost) const {
    return host.empty() || host == "localhost" || equalsIgnoringCase(host, ownHost);
}

std::optional<FileUri> parseFileUri(std::string_view uri) {
    auto [scheme, path] = splitOnce(uri, ':');
    std::string_view host;
    if (path.starts_with("//")) {
        host = splitOnce(path.substr(2), '/').first;
        path.remove_prefix(2 + host.size());
    }
    if (!equalsIgnoringCase(scheme, "file") || !path.starts_with('/')) {
        return std::nullopt;
    }
    return FileUri{std::string(host), percentDecoded(path)};
}

} // namespace glass::base
