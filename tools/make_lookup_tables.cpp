// Expands the runs of text/unicode_data.hpp into the tables that look a character up in constant
// time. They are too large to commit, and too slow for the compiler to work out.

#include "text/properties.hpp"
#include "text/unicode_data.hpp"
#include "text/width.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <fstream>
#include <iterator>
#include <ostream>
#include <string_view>
#include <vector>

namespace {

using glass::text::notMeasurable;
using glass::text::Properties;
using glass::text::trieFanOut;
using glass::text::WidthClass;
namespace unicode = glass::text::unicode;

/// A byte for each code point.
using Bytes = std::vector<std::uint8_t>;

Bytes expandKinds() {
    Bytes kinds;
    std::uint8_t kind = 0;
    for (const std::uint32_t run : unicode::runs) {
        kinds.resize(run >> 8, kind);
        kind = run & 0xff;
    }
    kinds.resize(0x110000, kind);
    return kinds;
}

Bytes widthsOf(Bytes kinds) {
    for (std::uint8_t& kind : kinds) {
        const Properties& properties = unicode::kinds[kind];
        const bool unsettled = properties.has(Properties::unsettled);
        kind = static_cast<std::uint8_t>(properties.width) |
               (unsettled ? glass::text::unsettledWidthFlag : 0);
    }
    return kinds;
}

/// Writes each distinct page of 256 code points once, and an index of them.
void writePages(std::ostream& out, std::string_view name, const Bytes& bytes) {
    out << "const std::uint8_t " << name << "PageIndex[] = {\n";
    std::vector<Bytes> pages;
    for (auto first = bytes.begin(); first != bytes.end(); first += 256) {
        const Bytes page(first, first + 256);
        const auto index = std::ranges::find(pages, page) - pages.begin();
        if (index == std::ssize(pages)) {
            pages.push_back(page);
        }
        out << index << ",\n";
    }
    out << "};\nconst std::uint8_t " << name << "Pages[][256] = {\n";
    for (const Bytes& page : pages) {
        out << "{";
        for (const int byte : page) {
            out << byte << ",";
        }
        out << "},\n";
    }
    out << "};\n";
}

class Trie {
public:
    explicit Trie(const Bytes& widths) : widths_(widths) {
        for (int answer = 0; answer <= int{notMeasurable}; ++answer) {
            nodes_.emplace_back().fill(answer * trieFanOut);
        }
    }

    void write(std::ostream& out) {
        out << "const std::uint16_t widthTrieRoot[] = {\n";
        for (char32_t lead = 0xc0; lead <= 0xff; ++lead) {
            const int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
            const char32_t high = lead & 0xff >> length;
            for (char32_t second = 0; second < 256; ++second) {
                out << (second < trieFanOut ? placeOf(high << 6 | second, length - 2, length) : 0)
                    << ",";
            }
            out << "\n";
        }
        out << "};\nconst std::uint16_t widthTrie[] = {\n";
        for (const Node& node : nodes_) {
            for (const int next : node) {
                out << next << ",";
            }
            out << "\n";
        }
        out << "};\n";
    }

private:
    using Node = std::array<int, trieFanOut>;

    [[nodiscard]] int answerFor(char32_t code, int length) const {
        constexpr char32_t least[] = {0, 0, 0xa0, 0x800, 0x10000};
        if (code < least[length] || code > 0x10ffff || code >> 11 == 0xd800 >> 11) {
            return notMeasurable;
        }
        const WidthClass kind{widths_[code]};
        if (kind == WidthClass::zero || (widths_[code] & glass::text::unsettledWidthFlag) != 0) {
            return notMeasurable;
        }
        return kind == WidthClass::wide ? 1 : 0;
    }

    /// Of the node for the characters that start with these bits and have so many bytes to come.
    int placeOf(char32_t bits, int toCome, int length) {
        if (toCome == 0) {
            return answerFor(bits, length) * trieFanOut;
        }
        Node node{};
        for (char32_t next = 0; next < trieFanOut; ++next) {
            node[next] = placeOf(bits << 6 | next, toCome - 1, length);
        }
        const auto index = std::ranges::find(nodes_, node) - nodes_.begin();
        if (index == std::ssize(nodes_)) {
            nodes_.push_back(node);
        }
        return static_cast<int>(index) * trieFanOut;
    }

    const Bytes& widths_;
    std::vector<Node> nodes_;
};

} // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        return 2;
    }
    std::ofstream out(argv[1]);
    out << "#include \"text/properties.hpp\"\n#include \"text/width.hpp\"\n"
           "namespace glass::text {\n";
    const Bytes kinds = expandKinds();
    const Bytes widths = widthsOf(kinds);
    writePages(out, "kind", kinds);
    writePages(out, "width", widths);
    Trie(widths).write(out);
    out << "}\n";
    out.close();
    return out ? 0 : 1;
}
