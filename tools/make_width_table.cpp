// Writes the tables behind text::width() and text::extraColumns() from utf8proc's data.

#include "ambiguous_width.hpp"
#include "text/width.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <utf8proc.h>
#include <vector>

namespace {

using glass::text::notMeasurable;
using glass::text::trieFanOut;
using glass::text::WidthClass;
using glass::tools::CodeRange;

// Programs lay out their text with the C library's wcwidth, so the table follows glibc where that
// and utf8proc differ.
constexpr CodeRange visibleFormatCharacters[] = {
    {0xad, 0xad},   {0x600, 0x605}, {0x6dd, 0x6dd},     {0x70f, 0x70f},
    {0x890, 0x891}, {0x8e2, 0x8e2}, {0x110bd, 0x110bd}, {0x110cd, 0x110cd}};
constexpr CodeRange trailingJamo[] = {{0x1160, 0x11ff}, {0xd7b0, 0xd7ff}};
constexpr CodeRange alsoWide[] = {{0x302e, 0x302f},   {0x3248, 0x324f},   {0x4dc0, 0x4dff},
                                  {0x16ff0, 0x16ff1}, {0x20000, 0x2fffd}, {0x30000, 0x3fffd}};

template <std::size_t Count>
bool within(const CodeRange (&ranges)[Count], char32_t code) {
    return std::ranges::any_of(ranges, [code](const CodeRange& range) {
        return code >= range.first && code <= range.last;
    });
}

WidthClass classify(char32_t code) {
    const utf8proc_property_t* property = utf8proc_get_property(static_cast<int>(code));
    const int category = property->category;
    const bool mark = category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_ME ||
                      category == UTF8PROC_CATEGORY_CF;
    if ((mark && !within(visibleFormatCharacters, code)) || within(trailingJamo, code)) {
        return WidthClass::zero;
    }
    if (property->charwidth == 2 || within(alsoWide, code)) {
        return WidthClass::wide;
    }
    return within(glass::tools::ambiguousWidth, code) ? WidthClass::ambiguous : WidthClass::narrow;
}

void writePages(std::ostream& out) {
    out << "const std::uint8_t widthPages[] = {\n";
    std::vector<std::array<WidthClass, 256>> pages;
    for (char32_t first = 0; first < 0x110000; first += 256) {
        std::array<WidthClass, 256> page{};
        for (char32_t i = 0; i < 256; ++i) {
            page[i] = classify(first + i);
        }
        const auto index = std::ranges::find(pages, page) - pages.begin();
        if (index == std::ssize(pages)) {
            pages.push_back(page);
        }
        out << index << ",\n";
    }
    out << "};\nconstexpr WidthClass w0{0}, w1{1}, w2{2}, w3{3};\n"
           "const WidthClass widthClasses[][256] = {\n";
    for (const auto& page : pages) {
        out << "{";
        for (const WidthClass kind : page) {
            out << "w" << static_cast<int>(kind) << ",";
        }
        out << "},\n";
    }
    out << "};\n";
}

class Trie {
public:
    Trie() {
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

    static int answerFor(char32_t code, int length) {
        constexpr char32_t least[] = {0, 0, 0xa0, 0x800, 0x10000};
        if (code < least[length] || code > 0x10ffff || code >> 11 == 0xd800 >> 11) {
            return notMeasurable;
        }
        const WidthClass kind = classify(code);
        return kind == WidthClass::zero ? int{notMeasurable} : kind == WidthClass::wide ? 1 : 0;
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

    std::vector<Node> nodes_;
};

} // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        return 2;
    }
    std::ofstream out(argv[1]);
    out << "#include \"text/width.hpp\"\nnamespace glass::text {\n";
    writePages(out);
    Trie().write(out);
    out << "}\n";
    out.close();
    return out ? 0 : 1;
}
