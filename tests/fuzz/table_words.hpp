#pragma once

#include <string>
#include <vector>

/// Words for the fuzzer's dictionaries, from the tables, so that what is added there is fuzzed.
namespace glass::fuzz {

std::vector<std::string> vtWords();
std::vector<std::string> xwshWords();
std::vector<std::string> settingWords();

} // namespace glass::fuzz
