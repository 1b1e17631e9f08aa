#pragma once

#include <string>
#include <sys/types.h>

namespace glass::io {

/// The name of the program that leads a process group, without controls. It is empty if the group
/// has no process left.
std::string programOfGroup(pid_t group);

/// Whether a program of that name is one of the shells that the system lists.
bool isShellName(const std::string& name);

} // namespace glass::io
