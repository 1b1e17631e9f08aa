#include "base/utf8.hpp"
#include "base/vector_level.hpp"
#include "text/width.hpp"
#include "vt/parser/number_scanner.hpp"
#include "vt/parser/text_scanner.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

RC_GTEST_PROP(TextScanner, AgreesWithPlainLoops, ()) {
    static const std::vector<std::string> good{
        "a",      "~",          " ",          "\u00a0",     "\u07ff", "\u0800", "\ud7ff",
        "\ue000", "\U00010000", "\U0010ffff", "some ASCII", "я",      "漢",     "あ"};
    static const std::vector<std::string> bad{"",
                                              "\n",
                                              "\x7f",
                                              "\xe6\xbc",
                                              "\xd1",
                                              "\xc2\x9f",
                                              "\xc1\xbf",
                                              "\xe0\x9f\xbf",
                                              "\xed\xa0\x80",
                                              "\xf0\x8f\xbf\xbf",
                                              "\xf4\x90\x80\x80",
                                              "\xf8\x88\x80\x80",
                                              "\xe2\x82",
                                              "\x80",
                                              "\xc3z"};
    std::string text = "a";
    for (const std::string& piece : *rc::gen::scale(
             7, rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(good)))) {
        text += piece;
    }
    const std::string block = text + *rc::gen::elementOf(bad);
    const auto printable = std::ranges::find_if(block, [](char c) { return c < ' ' || c > '~'; });

    TextScanner scanner;
    const char* const start = scanner.scan(block).data();
    std::u32string codes;
    std::size_t offset = 0;
    for (TextScanner::Decoded next; (next = scanner.decodeText(start + offset)).bytes > 0;) {
        codes += next.codes;
        offset += next.bytes;
    }
    RC_ASSERT(std::cmp_equal(scanner.runLength(start), printable - block.begin()));
    RC_ASSERT(offset == text.size());
    RC_ASSERT(base::toUtf8(codes) == text);

    const int room = *rc::gen::inRange(1, 300);
    TextScanner::Measured wanted{};
    for (const char32_t code : codes) {
        if (text::settledWidth(code) == 0 || wanted.columns + text::width(code) > room) {
            break;
        }
        wanted = {wanted.bytes + base::utf8Length(code), wanted.columns + text::width(code)};
    }
    RC_ASSERT(TextScanner::measureText(start, room).bytes == wanted.bytes);
    RC_ASSERT(TextScanner::measureText(start, room).columns == wanted.columns);
}

RC_GTEST_PROP(TextScanner, FindsLinesUpToOneThatIsTooLongOrOdd, ()) {
    const auto lengths =
        *rc::gen::resize(30, rc::gen::container<std::vector<std::size_t>>(
                                 rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, 130))));
    std::string block = "\t";
    std::vector<std::string> wanted;
    for (const std::size_t length : lengths) {
        block += wanted.emplace_back(length, 'x') + "\r\n";
    }
    block +=
        *rc::gen::element<std::string>("", "a", "a\r", "\n\r\n", std::string(130, 'x') + "\r\n");
    TextScanner scanner;
    std::vector<std::string_view> lines(TextScanner::mostLines);
    const char* const start = scanner.scan(block).data();
    RC_ASSERT(std::ranges::equal(scanner.findLines(start + 1, 129, lines.data()), wanted));
}

TEST(TextScanner, MeasuresEveryCodeAsTheTableDoes) {
    std::array<char, base::longestUtf8 + TextScanner::padding> bytes{};
    // Past the first four planes, whole blocks are alike.
    for (char32_t code = 0xa0; code < 0x110000; code += code < 0x40000 ? 1 : 61) {
        base::encodeUtf8(code, bytes.data())[0] = '\0';
        const int wanted = code >> 11 == 0xd800 >> 11 ? 0 : text::settledWidth(code);
        ASSERT_EQ(TextScanner::measureText(bytes.data(), 2).columns, wanted) << std::uint32_t{code};
    }
}

RC_GTEST_PROP(NumberScanner, ReadsAListOrLeavesItAlone, ()) {
    const auto numbers = *rc::gen::resize(
        *rc::gen::inRange(1, 40),
        rc::gen::nonEmpty(rc::gen::container<std::vector<int>>(
            rc::gen::resize(100, rc::gen::weightedOneOf<int>({{20, rc::gen::inRange(0, 10)},
                                                              {20, rc::gen::inRange(0, 100)},
                                                              {20, rc::gen::inRange(0, 1000)},
                                                              {1, rc::gen::element(-1, 1000)}})))));
    std::string list;
    for (const int number : numbers) {
        list += (number < 0 ? "" : std::to_string(number)) + ';';
    }
    list.pop_back();
    const std::string bytes = "\033[" + list + "m12;3" + std::string(TextScanner::padding, '4');
    std::vector<int> values(32);
    const ScannedNumbers scanned = scanNumbers(&bytes[2], values.data());
    const bool simple =
        list.size() < 64 && std::ranges::min(numbers) >= 0 && std::ranges::max(numbers) < 1000;
    // Whether the baseline has vectors depends on the processor and on Highway's version.
    if (!simple || (base::vectorLevel() == base::VectorLevel::baseline && scanned.count == 0)) {
        RC_ASSERT(scanned.count + scanned.bytes == 0);
        return;
    }
    values.resize(scanned.count);
    RC_ASSERT(values == numbers);
    RC_ASSERT(std::cmp_equal(scanned.bytes, list.size()));
}

} // namespace
} // namespace glass::vt
