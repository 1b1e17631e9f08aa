#include "graphics/kitty_graphics.hpp"

#include "base/geometry.hpp"

#include <algorithm>
#include <new>
#include <utility>

namespace glass::graphics {

void KittyGraphics::feed(std::string_view bytes) {
    if (!inPayload_) {
        const std::size_t semicolon = bytes.find(';');
        controlData_ +=
            bytes.substr(0, std::min(semicolon, maxKittyControlData - controlData_.size()));
        if (semicolon == std::string_view::npos) {
            return;
        }
        bytes.remove_prefix(semicolon + 1);
        beginPayload();
    }
    payload_.append(bytes);
}

void KittyGraphics::beginPayload() {
    if (controlData_.size() == maxKittyControlData) {
        controlData_ += ",="; // This marks the truncated command as malformed.
    }
    const KittyCommand chunk(std::exchange(controlData_, {}));
    if (!moreChunks_ || !chunk.continues(command_)) {
        command_ = chunk;
        payload_ = {};
        quiet_ = 0;
    }
    if (chunk.has('q')) {
        quiet_ = chunk.number('q');
    }
    moreChunks_ = chunk.number('m') != 0 && chunk.letter('t', 'd') == 'd';
    inPayload_ = true;
}

std::size_t KittyGraphics::finish() {
    if (!inPayload_) {
        beginPayload();
    }
    inPayload_ = false;
    if (moreChunks_) {
        return 0;
    }
    try {
        run();
    } catch (const KittyError& error) {
        if (quiet_ < 2) {
            reply(error.text);
        }
    } catch (const std::bad_alloc&) {
        // A few hundred kilobytes of input can ask for more memory than the process may have.
        if (quiet_ < 2) {
            reply(noMemoryForImage.text);
        }
    }
    cancel();
    return std::exchange(unpacked_, 0);
}

void KittyGraphics::cancel() {
    controlData_.clear();
    inPayload_ = false;
    moreChunks_ = false;
    // Assigning an empty payload would not free the buffer.
    KittyPayload spent;
    std::swap(payload_, spent);
}

void KittyGraphics::run() {
    imageId_ = command_.id('i');
    // Programs expect only the replies that kitty sends, and leave any other for the shell to read.
    // It does not answer what it cannot parse.
    if (!command_.wellFormed()) {
        return;
    }
    if (imageId_ != 0 && command_.id('I') != 0) {
        throw KittyError{"EINVAL:both an image id and an image number"};
    }
    switch (command_.letter('a', 't')) {
    case 'q':
        if (imageId_ == 0) {
            return;
        }
        [[fallthrough]];
    case 't':
    case 'T': transmit(); break;
    case 'p': {
        Stored& stored = namedImage();
        stored.lastUse = ++clock_;
        place(stored.image);
        break;
    }
    case 'd': remove(); return;
    // An image has only its first frame, so there is nothing to start or stop.
    case 'a': namedImage(); return;
    case 'f':
    case 'c': namedImage(); throw KittyError{"ENOTSUP:animation is not supported"};
    default: return;
    }
    if (quiet_ == 0) {
        reply("OK");
    }
}

KittyGraphics::Stored& KittyGraphics::namedImage() {
    imageId_ = imageId_ != 0 ? imageId_ : newestWithNumber(command_.id('I'));
    const auto found = images_.find(imageId_);
    if (found == images_.end()) {
        throw KittyError{"ENOENT:no such image"};
    }
    return found->second;
}

void KittyGraphics::transmit() {
    auto image = std::make_shared<const Image>(payload_.decode(command_));
    unpacked_ = image->bytes();
    if (image->bytes() > quota_) {
        throw KittyError{"ENOSPC:the image exceeds the storage quota"};
    }
    const char action = command_.letter('a', 't');
    if (action == 'q') {
        return;
    }
    if (command_.id('I') != 0) {
        imageId_ = unusedId();
    }
    if (imageId_ != 0) {
        discard(imageId_);
        makeRoom(quota_ - image->bytes(), maxKittyImages - 1);
        ++clock_;
        images_[imageId_] = {image, command_.id('I'), clock_, clock_};
        storedBytes_ += image->bytes();
    }
    if (action == 'T') {
        place(std::move(image));
    }
}

void KittyGraphics::place(std::shared_ptr<const Image> image) {
    if (command_.id('P') != 0) {
        throw KittyError{"ENOTSUP:relative placements are not supported"};
    }
    const auto side = [this](char key) {
        return command_.number(key) == 0 ? maxImageSide : command_.number(key);
    };
    const base::PixelRect source = image->bounds().intersection(
        {command_.number('x'), command_.number('y'), side('w'), side('h')});
    if (source.empty()) {
        // This is not an error. It shows nothing, but still replaces the placement that had its id.
        if (imageId_ != 0 && command_.id('p') != 0) {
            KittyDeletion replaced{.images = KittyDeletion::IdRange{imageId_, imageId_}};
            replaced.placementId = command_.id('p');
            host_.removePlacements(replaced);
        }
        return;
    }
    const bool isVirtual = command_.number('U') != 0;
    host_.addPlacement({.image = std::move(image),
                        .imageId = imageId_,
                        .placementId = imageId_ != 0 ? command_.id('p') : 0,
                        .source = source,
                        .offset = {command_.number('X'), command_.number('Y')},
                        .cells = {command_.number('c'), command_.number('r')},
                        .z = command_.zIndex(),
                        .movesCursor = command_.number('C') == 0 && !isVirtual,
                        .isVirtual = isVirtual});
}

void KittyGraphics::remove() {
    const char selector = command_.letter('d', 'a');
    const int column = command_.number('x') - 1;
    const int row = command_.number('y') - 1;
    KittyDeletion deletion;
    switch (selector | 0x20) {
    case 'a': break;
    case 'c': deletion = {.atCursor = true}; break;
    case 'p': deletion = {.row = row, .column = column}; break;
    case 'q': deletion = {.row = row, .column = column, .z = command_.zIndex()}; break;
    case 'x': deletion = {.column = column}; break;
    case 'y': deletion = {.row = row}; break;
    case 'z': deletion = {.z = command_.zIndex()}; break;
    case 'r': deletion.images = {std::max(command_.id('x'), 1U), command_.id('y')}; break;
    case 'n': imageId_ = newestWithNumber(command_.id('I')); [[fallthrough]];
    case 'i':
        if (imageId_ == 0) {
            return;
        }
        deletion.images = {imageId_, imageId_};
        if (command_.id('p') != 0) {
            deletion.placementId = command_.id('p');
        }
        break;
    default: return; // This includes f, as no image has further frames.
    }
    std::vector<std::uint32_t> affected = host_.removePlacements(deletion);
    if (selector >= 'a') {
        return;
    }
    // A capital letter also frees the images that are left without a placement.
    if (deletion.images) {
        for (auto at = images_.lower_bound(deletion.images->first);
             at != images_.end() && at->first <= deletion.images->last; ++at) {
            affected.push_back(at->first);
        }
    }
    for (const std::uint32_t id : affected) {
        if (!host_.hasPlacement(id)) {
            discard(id);
        }
    }
}

void KittyGraphics::reply(std::string_view message) {
    if (imageId_ == 0 && command_.id('I') == 0) {
        return;
    }
    std::string bytes = "\033_G";
    for (const auto& [key, value] : {std::pair{"i=", imageId_}, std::pair{"I=", command_.id('I')},
                                     std::pair{"p=", command_.id('p')}}) {
        if (value != 0) {
            bytes += key + std::to_string(value) + ',';
        }
    }
    bytes.back() = ';';
    host_.sendKittyReply(bytes.append(message).append("\033\\"));
}

void KittyGraphics::shrinkTo(std::size_t bytes) {
    makeRoom(bytes, maxKittyImages);
}

void KittyGraphics::makeRoom(std::size_t bytes, std::size_t images) {
    const auto fits = [&] { return storedBytes_ <= bytes && images_.size() <= images; };
    if (fits()) {
        return;
    }
    std::vector<std::pair<std::uint64_t, std::uint32_t>> byAge;
    byAge.reserve(images_.size());
    for (const auto& [id, stored] : images_) {
        byAge.emplace_back(stored.lastUse, id);
    }
    std::sort(byAge.begin(), byAge.end());
    for (const bool placedToo : {false, true}) {
        for (const auto& [lastUse, id] : byAge) {
            if (fits()) {
                return;
            }
            if (placedToo || !host_.hasPlacement(id)) {
                discard(id);
            }
        }
    }
}

void KittyGraphics::discard(std::uint32_t id) {
    if (const auto node = images_.extract(id)) {
        storedBytes_ -= node.mapped().image->bytes();
        host_.removePlacements({.images = KittyDeletion::IdRange{id, id}});
    }
}

std::uint32_t KittyGraphics::newestWithNumber(std::uint32_t number) const {
    std::uint32_t newest = 0;
    std::uint64_t created = 0;
    for (const auto& [id, stored] : images_) {
        if (number != 0 && stored.number == number && stored.created > created) {
            newest = id;
            created = stored.created;
        }
    }
    return newest;
}

std::uint32_t KittyGraphics::unusedId() const {
    std::uint32_t id = 1;
    for (auto at = images_.begin(); at != images_.end() && at->first == id; ++at) {
        ++id;
    }
    return id;
}

} // namespace glass::graphics
