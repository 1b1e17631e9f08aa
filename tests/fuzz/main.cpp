// One program holds all the targets. libFuzzer leaves it the arguments that begin with two dashes:
// --target=NAME chooses one, and --words prints that one's words from the tables.

#include "table_words.hpp"
#include "targets.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fmt/format.h>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::fuzz {
namespace {

struct Target {
    std::string_view name;
    void (*run)(std::string_view bytes);
    std::vector<std::string> (*words)() = [] { return std::vector<std::string>(); };
};

const Target targets[] = {
    {"vt", fuzzVt, vtWords},
    {"xwsh", fuzzXwsh, xwshWords},
    {"tek", fuzzTek},
    {"sixel", fuzzSixel},
    {"regis", fuzzRegis},
    {"kitty", fuzzKitty},
    {"translations", fuzzTranslations},
    {"key_map", fuzzKeyMap},
    {"command_line", fuzzCommandLine, settingWords},
    {"preprocessor", fuzzPreprocessor},
    {"tmux", fuzzTmux},
};

const Target* chosen = nullptr;

void printAsDictionary(const std::vector<std::string>& words) {
    for (const std::string& word : words) {
        std::string escaped;
        for (const unsigned char byte : word) {
            escaped += fmt::format("\\x{:02x}", byte);
        }
        fmt::print("\"{}\"\n", escaped);
    }
}

void chooseTarget(std::span<char*> arguments) {
    const auto given = [&](std::string_view word) {
        return std::ranges::count(arguments, word) > 0;
    };
    std::string names;
    for (const Target& target : targets) {
        chosen = given(fmt::format("--target={}", target.name)) ? &target : chosen;
        names += fmt::format(" {}", target.name);
    }
    if (chosen == nullptr) {
        fmt::print(stderr, "Give --target=NAME, with one of these:{}\n", names);
        std::exit(2);
    }
    if (given("--words")) {
        printAsDictionary(chosen->words());
        std::exit(0);
    }
}

} // namespace
} // namespace glass::fuzz

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
    glass::fuzz::chooseTarget({*arguments, static_cast<std::size_t>(*count)});
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    glass::fuzz::chosen->run({bytes, size});
    return 0;
}
