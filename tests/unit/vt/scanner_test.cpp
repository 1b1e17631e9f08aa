#include "base/utf8.hpp"
#include "vt/text_scanner.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace glass::vt {
namespace {

RC_GTEST_PROP(TextScanner, AgreesWithPlainLoops, ()) {
    static const std::vector<std::string> good{"a",          "~",          " ",         "\u00a0",
                                               "\u07ff",     "\u0800",     "\ud7ff",    "\ue000",
                                               "\U00010000", "\U0010ffff", "some ASCII"};
    static const std::vector<std::string> bad{"",
                                              "\n",
                                              "\x7f",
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
    scanner.scan(block);
    std::u32string codes;
    std::size_t offset = 0;
    for (TextScanner::Decoded next; (next = scanner.decodeText(offset)).bytes > 0;) {
        codes += next.codes;
        offset += next.bytes;
    }
    RC_ASSERT(std::cmp_equal(scanner.runLength(0), printable - block.begin()));
    RC_ASSERT(offset == text.size());
    RC_ASSERT(base::toUtf8(codes) == text);
}

} // namespace
} // namespace glass::vt
