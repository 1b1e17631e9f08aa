#pragma once

#include "base/geometry.hpp"

#include <string>
#include <vector>

namespace glass::bench {

inline constexpr base::GridSize screenSize{160, 50};

/// Output that stands for what some kind of program writes.
struct Workload {
    std::string name;
    std::string bytes;
    base::GridSize size = screenSize;
};

/// Seeded streams of the same shapes as termbench's, then the recordings of real programs.
std::vector<Workload> workloads();

/// About a megabyte of lines of words.
std::string asciiLines();

} // namespace glass::bench
