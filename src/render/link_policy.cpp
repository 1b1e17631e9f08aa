#include "render/link_policy.hpp"

#include "base/strings.hpp"
#include "base/uri.hpp"
#include "base/utf8.hpp"
#include "text/letters.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <optional>

namespace glass::render {
namespace {

/// A host name in another script can look just like a familiar one, so all but ASCII is encoded in
/// that part.
std::string withNothingHidden(std::string_view target) {
    const std::size_t slashes = target.find("://");
    const std::size_t hostEnd =
        slashes == std::string_view::npos ? 0 : target.find_first_of("/?#", slashes + 3);
    std::string shown;
    for (std::size_t at = 0; at < target.size();) {
        const auto [code, length, outcome] = base::decodeUtf8(target.substr(at));
        const bool hidden = outcome != base::DecodedUtf8::Outcome::valid || text::isUnseen(code) ||
                            code == U'\\' || (code >= 0x80 && at < hostEnd);
        for (const char byte : target.substr(at, length)) {
            shown += hidden ? fmt::format("%{:02X}", static_cast<unsigned char>(byte))
                            : std::string(1, byte);
        }
        at += length;
    }
    return shown;
}

} // namespace

VettedLink vetLink(std::string_view target, std::span<const std::string> schemes,
                   std::string_view ownHost) {
    VettedLink link{withNothingHidden(target)};
    const std::string scheme = base::toLower(base::splitOnce(link.target, ':').first);
    if (scheme.size() == link.target.size() ||
        std::ranges::find(schemes, scheme) == schemes.end()) {
        link.refusal = "not in linkSchemes";
    } else if (scheme == "file") {
        const std::optional<base::FileUri> file = base::parseFileUri(link.target);
        if (!file || !file->isOn(ownHost) || file->path.starts_with("//")) {
            link.refusal = "not on this host";
        } else if (!file->host.empty()) {
            // Some programs that open links do not recognise the name of their own host.
            link.target.erase(link.target.find("//") + 2, file->host.size());
        }
    }
    return link;
}

} // namespace glass::render
