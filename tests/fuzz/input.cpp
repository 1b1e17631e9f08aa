#include "input.hpp"

#include <cstdio>
#include <cstdlib>
#include <fmt/format.h>
#include <random>

namespace glass::fuzz {

std::vector<std::vector<char>> asReads(std::string_view bytes, std::size_t longest) {
    std::minstd_rand random(longest);
    std::vector<std::vector<char>> reads;
    while (!bytes.empty()) {
        const std::string_view read = bytes.substr(0, 1 + random() % longest);
        reads.emplace_back(read.begin(), read.end());
        bytes.remove_prefix(read.size());
    }
    return reads;
}

void require(bool holds, std::string_view invariant) {
    if (!holds) {
        fmt::print(stderr, "Broken invariant: {}\n", invariant);
        std::abort();
    }
}

} // namespace glass::fuzz
