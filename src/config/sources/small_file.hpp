#pragma once

#include "base/descriptor.hpp"

#include <string>

namespace glass::config {

/// Opens a file for reading without blocking, even if it is a named pipe that has no writer.
base::Descriptor openWithoutWaiting(const std::string& path);

/// Both read a small file of settings whole, and return 0 or an errno value.
int readAll(const base::Descriptor& file, std::string& bytes);
int readConfigurationFile(const std::string& path, std::string& bytes);

} // namespace glass::config
