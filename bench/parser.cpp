// The parser and the grid alone, with history: ours and libvterm's. GLASSTERM_SIMD=none shows
// ours without vector instructions.

#include "vt/headless.hpp"
#include "vt/options.hpp"
#include "workloads.hpp"

#include <benchmark/benchmark.h>
#include <cstddef>
#include <iterator>
#include <memory>
#include <string>
#include <string_view>
#include <vterm.h>

namespace glass::bench {
namespace {

/// What one read from a pty gives.
constexpr std::size_t readSize = 4096;

template <class Feed>
void playInReads(benchmark::State& state, std::string_view bytes, Feed feed) {
    for ([[maybe_unused]] const auto round : state) {
        for (std::size_t at = 0; at < bytes.size(); at += readSize) {
            feed(bytes.substr(at, readSize));
        }
    }
    state.SetBytesProcessed(state.iterations() * std::ssize(bytes));
}

void parseWithGlassterm(benchmark::State& state, const Workload& workload) {
    vt::Options options;
    options.historyLimit = 10'000;
    vt::Headless headless(workload.size, options);
    playInReads(state, workload.bytes, [&](std::string_view bytes) {
        headless.play(bytes);
        headless.requests.clear();
    });
}

/// libvterm keeps no history itself, so it has less to do.
void parseWithLibvterm(benchmark::State& state, const Workload& workload) {
    const std::unique_ptr<VTerm, void (*)(VTerm*)> terminal(
        vterm_new(workload.size.rows, workload.size.columns), vterm_free);
    vterm_set_utf8(terminal.get(), 1);
    vterm_output_set_callback(terminal.get(), [](const char*, std::size_t, void*) {}, nullptr);
    vterm_screen_reset(vterm_obtain_screen(terminal.get()), 1);
    playInReads(state, workload.bytes, [&](std::string_view bytes) {
        vterm_input_write(terminal.get(), bytes.data(), bytes.size());
    });
}

[[maybe_unused]] const bool parsersRegistered = [] {
    for (const Workload& workload : workloads()) {
        const std::string name = "parse/" + workload.name;
        benchmark::RegisterBenchmark((name + "/glassterm").c_str(), parseWithGlassterm, workload);
        benchmark::RegisterBenchmark((name + "/libvterm").c_str(), parseWithLibvterm, workload);
    }
    return true;
}();

} // namespace
} // namespace glass::bench
