#include "base/geometry.hpp"
#include "base/strings.hpp"
#include "base/transfer_encoding.hpp"
#include "graphics/image.hpp"
#include "graphics/kitty_graphics.hpp"
#include "graphics/kitty_placement.hpp"
#include "input.hpp"
#include "targets.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace glass::fuzz {
namespace {

/// Keeps the newest few placements, and draws a corner of each.
struct KittyScreen final : graphics::KittyHost {
    void sendKittyReply(std::string_view bytes) override {
        require(bytes.starts_with("\033_G") && bytes.ends_with("\033\\"), "a reply is one string");
        require(std::ranges::all_of(bytes.substr(1, bytes.size() - 3),
                                    [](char byte) { return byte >= ' ' && byte <= '~'; }),
                "a reply is printable");
    }
    void addPlacement(const graphics::KittyPlacement& placement) override {
        const base::PixelRect source = placement.source;
        require(source.x >= 0 && source.y >= 0 && source.width > 0 && source.height > 0 &&
                    source.x + source.width <= placement.image->width() &&
                    source.y + source.height <= placement.image->height(),
                "the source lies within the image");
        const auto [cells, target] = graphics::layOut(placement, cell);
        require(cells.columns > 0 && cells.rows > 0 && target.width > 0 && target.height > 0 &&
                    std::max(target.width, target.height) <= graphics::maxImageSide,
                "a placement has a size within the limit");
        const base::PixelRect corner{std::max(target.width - 8, 0), std::max(target.height - 8, 0),
                                     std::min(target.width, 8), std::min(target.height, 8)};
        const graphics::Image drawn =
            graphics::scalePart(*placement.image, source, {target.width, target.height}, corner);
        require(drawn.width() == corner.width && drawn.height() == corner.height,
                "scaling gives the part that was asked for");
        placements.push_back(placement);
        if (placements.size() > 8) {
            placements.pop_front();
        }
    }
    std::vector<std::uint32_t> removePlacements(const graphics::KittyDeletion& deletion) override {
        std::vector<std::uint32_t> ids;
        std::erase_if(placements, [&](const graphics::KittyPlacement& placement) {
            const bool goes = deletion.matches(placement, {0, 0, 2, 2}, {1, 1});
            ids.insert(ids.end(), goes ? 1 : 0, placement.imageId);
            return goes;
        });
        return ids;
    }
    [[nodiscard]] bool hasPlacement(std::uint32_t id) const override {
        return std::ranges::count(placements, id, &graphics::KittyPlacement::imageId) > 0;
    }

    base::PixelSize cell;
    std::deque<graphics::KittyPlacement> placements;
};

} // namespace

/// ESC ends a command, and CAN before it cuts the command short. What follows a "|" is sent as
/// base64, which lets the fuzzer change single bytes of PNG and zlib data.
void fuzzKitty(std::string_view bytes) {
    Choices choices(bytes);
    KittyScreen screen;
    screen.cell = choices.among<base::PixelSize>({{10, 20}, {1, 1}, {3, 500}});
    const auto quota = choices.among<std::size_t>({graphics::imageQuota, 64, 4096});
    const std::size_t longestRead = 1 + choices.below(256);
    graphics::KittyGraphics kitty(screen, quota);
    for (const std::string_view command : base::split(bytes, '\033')) {
        const auto [text, binary] = base::splitOnce(command, '|');
        for (const auto& read :
             asReads(std::string(text) + base::encodeBase64(binary), longestRead)) {
            kitty.feed(textOf(read));
        }
        if (command.ends_with('\030')) {
            kitty.cancel();
        } else {
            kitty.finish();
        }
        require(kitty.storedBytes() <= quota, "the images fit the quota");
    }
    kitty.shrinkTo(0);
    require(kitty.storedBytes() == 0, "every stored byte belongs to an image");
}

} // namespace glass::fuzz
