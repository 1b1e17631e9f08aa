// Changing the width over a long history, with the view at its end and at its very beginning.

#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "vt/headless.hpp"
#include "vt/options.hpp"
#include "workloads.hpp"

#include <benchmark/benchmark.h>
#include <string>
#include <vector>

namespace glass::bench {
namespace {

void resizeOverHistory(benchmark::State& state, bool scrolledBack) {
    vt::Options options;
    options.resize.reflow = true;
    options.historyLimit = static_cast<int>(state.range(0));
    vt::Headless headless(screenSize, options);
    const grid::Buffer& buffer = headless.terminal.buffer();
    for (const std::string lines = asciiLines(); buffer.screenTop() < options.historyLimit;) {
        headless.play(lines);
    }
    grid::Point top{buffer.oldestRow(), 0};
    const std::vector<grid::Point*> points(scrolledBack ? 1 : 0, &top);
    int step = 0;
    for ([[maybe_unused]] const auto round : state) {
        headless.terminal.resize({40 + step++ % 100, screenSize.rows}, points);
    }
}
BENCHMARK_CAPTURE(resizeOverHistory, end, false)
    ->Name("reflow/view at the end")
    ->Arg(10'000)
    ->Arg(1'000'000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(resizeOverHistory, beginning, true)
    ->Name("reflow/view at the beginning")
    ->Arg(10'000)
    ->Arg(1'000'000)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace glass::bench
