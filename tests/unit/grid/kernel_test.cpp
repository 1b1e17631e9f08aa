#include "grid/history/history.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/cell_kernels.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/run_style.hpp"
#include "grid/rows/style.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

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
            row.writePaddedAscii(row.used(), std::string_view(ascii).substr(0, length), style);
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

/// Everything that can be read of a row.
std::vector<std::tuple<std::u32string, std::uint32_t, Style>> contentsOf(const Row& row) {
    std::vector<std::tuple<std::u32string, std::uint32_t, Style>> contents;
    for (int column = 0; column < row.columns(); ++column) {
        const Cell cell = row.at(column);
        contents.emplace_back(row.codesAt(column), cell.content & ~Cell::codeMask, cell.style);
    }
    return contents;
}

RC_GTEST_PROP(Kernels, ADraftIsLikeAnyRow, ()) {
    const auto pick = [](int count) { return *rc::gen::resize(100, rc::gen::inRange(0, count)); };
    constexpr std::u32string_view clusters[] = {U"é", U"漢", U"q\u0301", U"😀\u200d😀"};
    const std::string ascii(300, 'a');
    const std::string mixed = "é漢" + ascii;
    const int columns = 12 + pick(600);
    Row draft(columns);
    Row plain(columns);
    draft.clearToDraft({});
    while (plain.used() < columns - 10 && pick(40) != 0) {
        Style style;
        style.set(Attribute::bold, pick(3) == 0);
        const int end = plain.used();
        const int length = 1 + pick(std::min(columns - end, 60));
        const int width = 1 + pick(2);
        const std::u32string_view cluster = clusters[pick(4)];
        const int kind = pick(50);
        const int last = end > 0 ? plain.characterAt(end - 1).column : 0;
        if (end > 0) {
            RC_ASSERT(draft.characterAt(end - 1) == plain.characterAt(end - 1));
        }
        for (Row* row : {&draft, &plain}) {
            if (kind < 20) {
                row->writePaddedAscii(kind == 0 ? end / 2 : end,
                                      std::string_view(ascii).substr(0, length), style);
            } else if (kind < 38) {
                row->writeCluster(kind < 30 ? end : last, cluster, width, style);
            } else if (kind < 40) {
                row->erase(kind == 38 ? end : last, columns, style);
            } else if (!row->appendToDraft(std::string_view(mixed).substr(0, 6), 4, ownWidthFlag,
                                           style)) {
                row->write(end, U'é', 1, style);
                row->write(end + 1, U'漢', 2, style);
                row->write(end + 3, U'a', 1, style);
            }
        }
    }
    History history(10);
    history.push(draft);
    history.push(plain);
    std::array back{Row(columns), Row(columns)};
    history.read(0, back[0]);
    history.read(1, back[1]);
    RC_ASSERT(contentsOf(back[0]) == contentsOf(back[1]));
    RC_ASSERT(contentsOf(draft) == contentsOf(plain));
}

} // namespace
} // namespace glass::grid
