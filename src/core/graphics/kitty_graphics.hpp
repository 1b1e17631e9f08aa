#pragma once

#include "graphics/image.hpp"
#include "graphics/kitty_command.hpp"
#include "graphics/kitty_payload.hpp"
#include "graphics/kitty_placement.hpp"

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace glass::graphics {

inline constexpr std::size_t maxKittyImages = 4096;
inline constexpr std::size_t maxKittyControlData = 1024;

/// What the protocol needs from the terminal, which keeps the placements and sends the replies.
class KittyHost {
public:
    virtual ~KittyHost() = default;
    /// A whole control string, from ESC _ to ESC backslash.
    virtual void sendKittyReply(std::string_view bytes) = 0;
    virtual void addPlacement(const KittyPlacement& placement) = 0;
    /// Returns the image ids of the placements that it removed.
    virtual std::vector<std::uint32_t> removePlacements(const KittyDeletion& deletion) = 0;
    [[nodiscard]] virtual bool hasPlacement(std::uint32_t imageId) const = 0;
};

/// The kitty graphics protocol: runs its commands and stores its images.
class KittyGraphics {
public:
    explicit KittyGraphics(KittyHost& host, std::size_t quota = imageQuota)
        : host_(host), quota_(quota) {}

    /// Takes the bytes that follow the G of an APC string. They may arrive in pieces of any size.
    void feed(std::string_view bytes);
    /// Call this when the string ends. Returns the size in bytes of the image that was decoded, if
    /// any.
    std::size_t finish();
    /// The string was cut short, so the transmission that it was part of is dropped.
    void cancel();

    [[nodiscard]] std::size_t storedBytes() const { return storedBytes_; }
    /// Drops images until the rest fit in `bytes`. Images without a placement go first, oldest
    /// first.
    void shrinkTo(std::size_t bytes);

private:
    struct Stored {
        std::shared_ptr<const Image> image;
        std::uint32_t number = 0;
        std::uint64_t lastUse = 0;
        std::uint64_t created = 0;
    };

    void beginPayload();
    void run();
    /// The image with the command's id or number. Throws if there is none.
    Stored& namedImage();
    void transmit();
    void place(std::shared_ptr<const Image> image);
    void remove();
    void reply(std::string_view message);
    void makeRoom(std::size_t bytes, std::size_t images);
    void discard(std::uint32_t id);
    [[nodiscard]] std::uint32_t newestWithNumber(std::uint32_t number) const;
    [[nodiscard]] std::uint32_t unusedId() const;

    KittyHost& host_;
    std::size_t quota_;
    std::map<std::uint32_t, Stored> images_;
    std::size_t storedBytes_ = 0;
    std::uint64_t clock_ = 0;

    std::string controlData_;
    bool inPayload_ = false;
    bool moreChunks_ = false;
    /// The command that came with the first chunk.
    KittyCommand command_;
    KittyPayload payload_;
    std::uint32_t imageId_ = 0;
    int quiet_ = 0;
    std::size_t unpacked_ = 0;
};

} // namespace glass::graphics
