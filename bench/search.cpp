// Searching a million lines of history, and the longest that one slice of it takes.

#include "grid/search/search.hpp"

#include "grid/buffer.hpp"
#include "grid/history/history.hpp"
#include "grid/search/matcher.hpp"
#include "vt/headless.hpp"
#include "vt/options.hpp"
#include "workloads.hpp"

#include <algorithm>
#include <benchmark/benchmark.h>
#include <chrono>
#include <memory>
#include <string>
#include <string_view>

namespace glass::bench {
namespace {

const grid::Buffer& millionLines() {
    static const auto filled = [] {
        vt::Options options;
        options.historyLimit = 1'000'000;
        auto headless = std::make_unique<vt::Headless>(screenSize, options);
        const std::string lines = asciiLines();
        while (headless->terminal.buffer().history().end() < options.historyLimit) {
            headless->play(lines);
        }
        return headless;
    }();
    return filled->terminal.buffer();
}

void searchHistory(benchmark::State& state, decltype(grid::literalMatcher)& matcherFor,
                   std::u32string_view query) {
    using Clock = std::chrono::steady_clock;
    const grid::Buffer& buffer = millionLines();
    std::chrono::duration<double, std::milli> longest{};
    for ([[maybe_unused]] const auto round : state) {
        grid::Search search(buffer, buffer.endRow());
        search.lookFor(matcherFor(query));
        for (bool more = true; more;) {
            const Clock::time_point start = Clock::now();
            more = search.work(buffer.endRow() - 1, [start] {
                return Clock::now() - start > std::chrono::milliseconds(1);
            });
            longest = std::max<decltype(longest)>(longest, Clock::now() - start);
        }
        state.counters["matches"] = static_cast<double>(search.tally().total);
    }
    state.counters["longest slice/ms"] = longest.count();
    const grid::History& history = buffer.history();
    state.SetBytesProcessed(state.iterations() *
                            (history.offsetOf(history.chunks() - 1) - history.firstOffset()));
}
BENCHMARK_CAPTURE(searchHistory, exactCase, grid::literalMatcher, U"Error")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(searchHistory, anyCase, grid::literalMatcher, U"error")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(searchHistory, oneLetter, grid::literalMatcher, U"e")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(searchHistory, regex, grid::regexMatcher, U"err(or)?\\b")
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace glass::bench
