#pragma once

#include "config/profiles/profile.hpp"
#include "config/settings.hpp"

#include <string>

namespace glass::config {

/// For -report-xres: a sorted line of "name : value" for every resource, by each of its names.
std::string resourceReport(Settings settings, const Profile& profile = profiles().front());

} // namespace glass::config
