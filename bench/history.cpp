// A long history: its memory as a multiple of its text, and the speed of output while it fills and
// once it is full.

#include "grid/history/history.hpp"
#include "vt/headless.hpp"
#include "vt/options.hpp"
#include "workloads.hpp"

#include <benchmark/benchmark.h>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <iterator>
#include <malloc.h>
#include <string>
#include <unistd.h>

namespace glass::bench {
namespace {

double residentBytes() {
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * getpagesize();
}

void fillHistory(benchmark::State& state) {
    const std::string lines = asciiLines();
    vt::Options options;
    options.historyLimit = static_cast<int>(state.range(0));
    std::size_t written = 0;
    for ([[maybe_unused]] const auto round : state) {
        // Each round starts with no memory to reuse, as a new terminal does.
        state.PauseTiming();
        malloc_trim(0);
        const double before = residentBytes();
        state.ResumeTiming();
        vt::Headless headless(screenSize, options);
        const grid::History& history = headless.terminal.buffer().history();
        std::size_t text = 0;
        for (; history.end() < options.historyLimit; text += lines.size()) {
            headless.play(lines);
        }
        written += text;
        // Each line came with a CR, which is not text.
        const double textPerLine =
            static_cast<double>(text) / static_cast<double>(history.end()) - 1;
        state.counters["memory/text"] =
            (residentBytes() - before) / (textPerLine * options.historyLimit);
    }
    state.SetBytesProcessed(static_cast<std::int64_t>(written));
}
BENCHMARK(fillHistory)
    ->Name("history/fill")
    ->Arg(100'000)
    ->Arg(1'000'000)
    ->Arg(10'000'000)
    ->Unit(benchmark::kMillisecond);

void scrollFullHistory(benchmark::State& state) {
    const std::string lines = asciiLines();
    vt::Options options;
    options.historyLimit = static_cast<int>(state.range(0));
    vt::Headless headless(screenSize, options);
    while (headless.terminal.buffer().history().end() < options.historyLimit) {
        headless.play(lines);
    }
    for ([[maybe_unused]] const auto round : state) {
        headless.play(lines);
    }
    state.SetBytesProcessed(state.iterations() * std::ssize(lines));
}
BENCHMARK(scrollFullHistory)->Name("history/full")->Arg(10'000)->Arg(1'000'000);

} // namespace
} // namespace glass::bench
