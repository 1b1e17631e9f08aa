#pragma once

#include "graphics/image.hpp"

#include <map>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace glass::graphics {

/// A letter for each pixel and a slash between rows: '.' is transparent, and '?' has no letter.
inline std::string sketch(const Image& image, const std::map<Pixel, char>& letters) {
    std::string text;
    for (int y = 0; y < image.height(); ++y) {
        text += y == 0 ? "" : "/";
        for (int x = 0; x < image.width(); ++x) {
            const Pixel pixel = image.at(x, y);
            text += pixel == 0 ? '.' : letters.contains(pixel) ? letters.at(pixel) : '?';
        }
    }
    return text;
}

/// Mostly pieces of a language, with a random byte now and then.
inline std::string babble(std::mt19937& random, const std::vector<std::string_view>& words,
                          int count) {
    std::string text;
    for (int i = 0; i < count; ++i) {
        if (random() % 16 == 0) {
            text += static_cast<char>(random());
        } else {
            text += words[random() % words.size()];
        }
    }
    return text;
}

template <typename Decoder>
void feedInPieces(Decoder& decoder, std::string_view bytes, std::mt19937& random) {
    while (!bytes.empty()) {
        const std::string_view piece = bytes.substr(0, random() % 7);
        decoder.feed(piece);
        bytes.remove_prefix(piece.size());
    }
}

} // namespace glass::graphics
