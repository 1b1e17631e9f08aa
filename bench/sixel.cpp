#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/sixel_decoder.hpp"

#include <algorithm>
#include <array>
#include <benchmark/benchmark.h>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <random>
#include <sixel.h>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::bench {
namespace {

constexpr base::PixelSize sixelFrame{800, 600};

using Shader = base::Rgb (*)(int x, int y);

/// Smooth shades with grain, which dithering turns into many short runs of many colours.
base::Rgb photograph(int x, int y) {
    std::minstd_rand grain(y * sixelFrame.width + x + 1);
    grain.discard(2);
    const auto shade = [&](double across, double down) {
        const double level = 120 + 100 * std::sin(x / across) * std::cos(y / down);
        return static_cast<std::uint8_t>(level + static_cast<double>(grain() % 16));
    };
    return {shade(90, 130), shade(150, 70), shade(60, 200)};
}

/// Flat patches with dark outlines.
base::Rgb cartoon(int x, int y) {
    const double height = 3 * std::sin(x / 70.0) + 3 * std::cos(y / 55.0) + (x + y) / 200.0 + 6;
    const auto patch = static_cast<std::uint32_t>(height);
    return base::Rgb::fromPacked(height - patch < 0.1 ? 0 : (patch + 1) * 0x3779b1);
}

/// Two curves and a grid on white.
base::Rgb plot(int x, int y) {
    if (std::abs(300 + 250 * std::sin(x / 60.0) - y) < 2) {
        return {148, 0, 211};
    }
    if (std::abs(300 + 200 * std::cos(x / 45.0) - y) < 2) {
        return {0, 158, 115};
    }
    return base::Rgb::fromPacked(x % 100 == 50 || y % 100 == 50 ? 0 : 0xffffff);
}

/// As img2sixel would send it.
std::string encodeSixel(Shader shader) {
    const auto [width, height] = sixelFrame;
    std::vector<unsigned char> pixels;
    for (int i = 0; i < width * height; ++i) {
        const base::Rgb colour = shader(i % width, i / width);
        pixels.insert(pixels.end(), {colour.red, colour.green, colour.blue});
    }
    std::string bytes;
    const auto append = [](char* data, int size, void* text) {
        static_cast<std::string*>(text)->append(data, size);
        return size;
    };
    sixel_output_t* output = nullptr;
    sixel_dither_t* dither = nullptr;
    sixel_output_new(&output, append, &bytes, nullptr);
    sixel_dither_new(&dither, SIXEL_PALETTE_MAX, nullptr);
    sixel_dither_initialize(dither, pixels.data(), width, height, SIXEL_PIXELFORMAT_RGB888,
                            SIXEL_LARGE_AUTO, SIXEL_REP_AUTO, SIXEL_QUALITY_HIGH);
    sixel_encode(pixels.data(), width, height, 3, dither, output);
    sixel_dither_unref(dither);
    sixel_output_unref(output);
    return bytes;
}

template <Shader Picture>
const std::string& sixelOf() {
    static const std::string bytes = encodeSixel(Picture);
    return bytes;
}

using SixelSource = const std::string& (*)();

void sixelGlassterm(benchmark::State& state, SixelSource source) {
    const std::string_view whole = source();
    const std::size_t start = whole.find('q') + 1;
    for ([[maybe_unused]] auto round : state) {
        graphics::SixelDecoder decoder;
        decoder.feed(whole.substr(start, whole.rfind('\033') - start));
        const graphics::Image image = decoder.finish();
        benchmark::DoNotOptimize(image.row(0));
        if (image.size() != sixelFrame) {
            state.SkipWithError("the picture has the wrong size");
        }
    }
    state.SetBytesProcessed(state.iterations() * std::ssize(whole));
}

/// libsixel stops at register numbers, which a terminal would have to turn into pixels.
void sixelLibsixel(benchmark::State& state, SixelSource source, bool makesPixels) {
    std::string whole = source();
    for ([[maybe_unused]] auto round : state) {
        unsigned char* indices = nullptr;
        unsigned char* colours = nullptr;
        base::PixelSize size;
        int count = 0;
        sixel_decode_raw(reinterpret_cast<unsigned char*>(whole.data()),
                         static_cast<int>(whole.size()), &indices, &size.width, &size.height,
                         &colours, &count, nullptr);
        const std::unique_ptr<void, void (*)(void*)> owners[] = {{indices, free}, {colours, free}};
        if (makesPixels) {
            std::array<graphics::Pixel, SIXEL_PALETTE_MAX> inks{};
            for (int i = 0; i < count; ++i) {
                inks[i] =
                    graphics::opaque({colours[3 * i], colours[3 * i + 1], colours[3 * i + 2]});
            }
            graphics::Image image = graphics::Image::unfilled(size);
            std::transform(indices, indices + size.width * size.height, image.row(0),
                           [&](unsigned char index) { return inks[index]; });
            benchmark::DoNotOptimize(image.row(0));
            benchmark::ClobberMemory();
        }
    }
    state.SetBytesProcessed(state.iterations() * std::ssize(whole));
}

[[maybe_unused]] const bool sixelRegistered = [] {
    const std::pair<std::string, SixelSource> pictures[] = {{"photograph", sixelOf<photograph>},
                                                            {"cartoon", sixelOf<cartoon>},
                                                            {"plot", sixelOf<plot>}};
    for (const auto& [picture, source] : pictures) {
        const std::string name = "sixel/" + picture;
        benchmark::RegisterBenchmark((name + "/glassterm").c_str(), sixelGlassterm, source);
        benchmark::RegisterBenchmark((name + "/libsixel").c_str(), sixelLibsixel, source, true);
        benchmark::RegisterBenchmark((name + "/libsixel-indices").c_str(), sixelLibsixel, source,
                                     false);
    }
    return true;
}();

} // namespace
} // namespace glass::bench
