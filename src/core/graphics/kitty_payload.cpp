#include "graphics/kitty_payload.hpp"

#include "base/colour.hpp"
#include "base/geometry.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <new>

#define ZLIB_CONST
#include <png.h>
#include <zlib.h>

namespace glass::graphics {
namespace {

constexpr KittyError tooLarge{"EFBIG:the image is too large"};

constexpr auto base64Values = [] {
    constexpr std::string_view alphabet =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<std::uint8_t, 256> values{};
    values.fill(0xff);
    for (std::size_t i = 0; i < alphabet.size(); ++i) {
        values[alphabet[i]] = static_cast<std::uint8_t>(i);
    }
    return values;
}();

/// Stops once it has `wanted` bytes.
std::string inflated(std::string_view packed, std::size_t wanted) {
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    int status = inflateInit(&stream);
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> owner(&stream, inflateEnd);
    std::string bytes;
    while (status == Z_OK && stream.total_out < wanted) {
        bytes.resize(std::min(wanted, 2 * bytes.size() + 4 * packed.size() + 1024));
        stream.next_out = reinterpret_cast<Bytef*>(bytes.data()) + stream.total_out;
        stream.avail_out = static_cast<uInt>(bytes.size() - stream.total_out);
        status = inflate(&stream, Z_NO_FLUSH);
    }
    if (status != Z_OK && status != Z_STREAM_END) {
        throw KittyError{"EINVAL:the compressed data is corrupt"};
    }
    bytes.resize(stream.total_out);
    return bytes;
}

/// The samples may lie in the image's own memory.
void fillFromSamples(Image& image, const void* samples, int samplesPerPixel) {
    const auto* in = static_cast<const std::uint8_t*>(samples);
    Pixel* const end = image.row(image.height());
    for (Pixel* out = image.row(0); out != end; ++out, in += samplesPerPixel) {
        const base::Rgb colour{in[0], in[1], in[2]};
        *out = samplesPerPixel == 3 || in[3] == 0xff ? opaque(colour) : premultiply(colour, in[3]);
    }
}

Image decodePng(std::string_view bytes) {
    constexpr KittyError corrupt{"EBADPNG:the PNG data is corrupt"};
    png_image png{};
    png.version = PNG_IMAGE_VERSION;
    const std::unique_ptr<png_image, decltype(&png_image_free)> owner(&png, png_image_free);
    if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) {
        throw KittyError{corrupt};
    }
    if (png.width > maxImageSide || png.height > maxImageSide) {
        throw KittyError{tooLarge};
    }
    // Deflate compresses by at most 1032 to 1, so a short file cannot make us allocate a large
    // image.
    if (std::size_t{png.width} * png.height / 8 > bytes.size() * 1032) {
        throw KittyError{corrupt};
    }
    png.format = PNG_FORMAT_RGBA;
    png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    Image image({static_cast<int>(png.width), static_cast<int>(png.height)});
    if (png_image_finish_read(&png, nullptr, image.row(0), 0, nullptr) == 0) {
        throw KittyError{corrupt};
    }
    fillFromSamples(image, image.row(0), 4);
    return image;
}

} // namespace

void KittyPayload::append(std::string_view base64) {
    if (!error_.text.empty()) {
        return;
    }
    const std::size_t used = bytes_.size();
    try {
        bytes_.resize(used + base64.size());
    } catch (const std::bad_alloc&) {
        error_ = noMemoryForImage;
        return;
    }
    char* out = bytes_.data() + used;
    std::uint32_t bits = bits_;
    int count = bitCount_;
    for (const char byte : base64) {
        if (const std::uint8_t value = base64Values[static_cast<std::uint8_t>(byte)]; value < 64) {
            bits = bits << 6 | value;
            count += 6;
            if (count >= 8) {
                count -= 8;
                *out++ = static_cast<char>(bits >> count);
            }
        } else if (byte == '=') {
            // Each chunk may have been encoded separately, and so may end in padding.
            count = 0;
        } else if (byte != '\r' && byte != '\n') {
            error_ = {"EINVAL:the payload is not base64"};
        }
    }
    bits_ = bits;
    bitCount_ = count;
    bytes_.resize(out - bytes_.data());
    if (bytes_.size() > imageQuota) {
        error_ = tooLarge;
        bytes_.clear();
        bytes_.shrink_to_fit();
    }
}

Image KittyPayload::decode(const KittyCommand& command) const {
    if (command.letter('t', 'd') != 'd') {
        throw KittyError{"ENOTSUP:only direct transmission is supported"};
    }
    if (!error_.text.empty()) {
        throw KittyError{error_};
    }
    const bool compressed = command.has('o');
    if (command.letter('o', 'z') != 'z') {
        throw KittyError{"EINVAL:unknown compression"};
    }
    const int format = command.has('f') ? command.number('f') : 32;
    if (format == 100) {
        return compressed ? decodePng(inflated(bytes_, imageQuota)) : decodePng(bytes_);
    }
    if (format != 24 && format != 32) {
        throw KittyError{"EINVAL:unknown format"};
    }
    const base::PixelSize size{command.number('s'), command.number('v')};
    if (size.width == 0 || size.height == 0) {
        throw KittyError{"EINVAL:the width or height is missing"};
    }
    if (size.width > maxImageSide || size.height > maxImageSide) {
        throw KittyError{tooLarge};
    }
    const std::size_t wanted = size.width * size.height * (format / 8);
    const std::string unpacked = compressed ? inflated(bytes_, wanted) : std::string();
    const std::string& samples = compressed ? unpacked : bytes_;
    if (samples.size() < wanted) {
        throw KittyError{"ENODATA:too little data for the image's size"};
    }
    Image image(size);
    fillFromSamples(image, samples.data(), format / 8);
    return image;
}

} // namespace glass::graphics
