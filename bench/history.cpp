// A long history: its memory as a multiple of its text, and the speed of output while it fills and
// once it is full.

#include "vt/headless.hpp"
#include "workloads.hpp"

#include <benchmark/benchmark.h>

namespace glass::bench {
namespace {

void fillHistory(benchmark::State& state) {
    const std::string lines = asciiLines();
    vt::Options options;
    options.historyLimit = static_cast<int>(state.range(0));
    std::size_t written = 0;
    for ([[maybe_unused]] const auto round : state) {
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
            static_cast<double>(history.bytesHeld()) / (textPerLine * options.historyLimit);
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
