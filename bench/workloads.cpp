#include "workloads.hpp"

#include "base/utf8.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fmt/format.h>
#include <fstream>
#include <ios>
#include <iterator>
#include <random>
#include <string_view>
#include <system_error>
#include <utility>

namespace glass::bench {
namespace {

/// Too long for a branch predictor to learn.
constexpr std::size_t workloadSize = 1 << 20;

class Writer {
public:
    int between(int low, int high) { return std::uniform_int_distribution(low, high)(random_); }

    std::string words(int most) {
        constexpr std::string_view letters = "etaoinshrdlucmfw_/.";
        std::string text;
        for (int count = between(1, most); count > 0; --count) {
            for (int length = between(2, 11); length > 0; --length) {
                text += letters[between(0, letters.size() - 1)];
            }
            text += count > 1 ? " " : "";
        }
        return text;
    }

    std::string foreignWord() {
        constexpr std::pair<char32_t, int> scripts[] = {{0x430, 32},   {0x3b1, 17},  {0xe0, 22},
                                                        {0x4e00, 400}, {0x3042, 80}, {0x2500, 60},
                                                        {0x1f600, 30}};
        const auto [first, count] = scripts[between(0, std::size(scripts) - 1)];
        std::string text;
        for (int length = between(1, 6); length > 0; --length) {
            base::appendUtf8(text, first + between(0, count - 1));
        }
        return text + (between(0, 19) == 0 ? "e\u0301 " : " ");
    }

    std::string rgb() {
        return fmt::format("{};{};{}", between(0, 255), between(0, 255), between(0, 255));
    }

    template <class Piece>
    std::string several(int low, int high, Piece piece) {
        std::string text;
        for (int count = between(low, high); count > 0; --count) {
            text += piece();
        }
        return text;
    }

    template <class Piece>
    static std::string fill(Piece piece) {
        std::string text;
        while (text.size() < workloadSize) {
            text += piece();
        }
        return text;
    }

private:
    std::mt19937 random_{1};
};

void addRecordings(std::vector<Workload>& list) {
    std::error_code error;
    std::vector<std::filesystem::path> paths;
    for (const auto& entry : std::filesystem::directory_iterator(GLASSTERM_RECORDINGS, error)) {
        paths.push_back(entry.path());
    }
    std::ranges::sort(paths);
    for (const std::filesystem::path& path : paths) {
        std::ifstream file(path, std::ios::binary);
        std::string bytes(std::istreambuf_iterator<char>(file), {});
        if (path.extension() != ".md" && path.extension() != ".py" && !bytes.empty()) {
            list.push_back({"recording-" + path.stem().string(),
                            Writer::fill([&] { return bytes; }),
                            {80, 24}});
        }
    }
}

} // namespace

std::string asciiLines() {
    Writer writer;
    return Writer::fill([&] { return writer.words(18) + "\r\n"; });
}

std::vector<Workload> workloads() {
    Writer w;
    const auto colouredWords = [&] {
        return fmt::format("\033[{};3{}m{}\033[m ", w.between(0, 1), w.between(1, 6), w.words(2));
    };
    const auto editorRow = [&] {
        return fmt::format("\033[{};{}H\033[38;5;{}m{}\033[m\033[K", w.between(1, screenSize.rows),
                           w.between(1, 60), w.between(0, 255), w.words(5));
    };
    const auto directCell = [&] {
        return fmt::format("\033[38;2;{};48;2;{}m{:c}", w.rgb(), w.rgb(), w.between('a', 'h'));
    };
    std::vector<Workload> list{
        {"ascii", asciiLines()},
        {"short", Writer::fill([&] { return fmt::format("{}\r\n", w.between(0, 99'999)); })},
        {"colour", Writer::fill([&] { return w.several(1, 7, colouredWords) + "\r\n"; })},
        {"unicode",
         Writer::fill([&] { return w.several(1, 14, [&] { return w.foreignWord(); }) + "\r\n"; })},
        {"region", "\033[2;48r\033[48H" + Writer::fill([&] { return w.words(12) + "\r\n"; })},
        {"editor", Writer::fill(editorRow)},
        {"truecolour", Writer::fill([&] {
             return fmt::format("\033[{}H", w.between(1, screenSize.rows)) +
                    w.several(screenSize.columns, screenSize.columns, directCell);
         })},
    };
    addRecordings(list);
    return list;
}

} // namespace glass::bench
