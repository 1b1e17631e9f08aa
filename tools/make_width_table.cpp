// Writes the two-stage table behind text::width() from utf8proc's data.

#include "ambiguous_width.hpp"
#include "text/width.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <utf8proc.h>
#include <vector>

namespace {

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

} // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        return 2;
    }
    std::ofstream out(argv[1]);
    out << "#include \"text/width.hpp\"\nnamespace glass::text {\n"
           "const std::uint8_t widthPages[] = {\n";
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
    out << "};\n}\n";
    out.close();
    return out ? 0 : 1;
}
