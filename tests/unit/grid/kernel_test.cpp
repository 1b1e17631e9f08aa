#include "grid/history.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace glass::grid {
namespace {

Row anyRow() {
    Row row(*rc::gen::inRange(2, 200));
    const int kinds = *rc::gen::inRange(1, 7);
    const int styles = *rc::gen::inRange(1, 4);
    const std::string ascii = std::string(200 + kernelSlack, 'a').replace(3, 3, "~ z");
    while (row.columns() - row.used() > 1 && *rc::gen::resize(100, rc::gen::inRange(0, 60)) != 0) {
        const auto pick = [](int count) {
            return *rc::gen::resize(100, rc::gen::inRange(0, count));
        };
        Style style;
        style.set(Attribute::bold, pick(styles) == 1);
        style.background = pick(styles) == 2 ? Colour::ansi(1) : Colour();
        const int kind = pick(kinds);
        if (kind == 0) {
            const int length = std::min(pick(40), row.columns() - row.used());
            row.appendAscii(std::string_view(ascii).substr(0, length), style);
        } else {
            constexpr std::u32string_view others[] = {U"é", U"─", U"漢", U"😀", U"q\u0301"};
            row.writeCluster(row.used(), others[kind - 1], 1 + pick(2), style);
        }
    }
    return row;
}

RC_GTEST_PROP(Kernels, PackAnyRow, ()) {
    const Row row = anyRow();
    History history(10);
    history.push(row);
    Row back(row.columns());
    history.read(0, back);
    for (int column = 0; column < row.columns(); ++column) {
        RC_ASSERT(back.codesAt(column) == row.codesAt(column));
        RC_ASSERT(back.at(column).isWide() == row.at(column).isWide());
        RC_ASSERT(back.at(column).style == row.at(column).style);
    }
}

} // namespace
} // namespace glass::grid
