#pragma once

#include "config/settings.hpp"
#include "io/encoding.hpp"
#include "io/session.hpp"
#include "vt/options.hpp"

namespace glass::app {

/// What the settings ask of the terminal, given its encoding and its pty.
vt::Options optionsFor(const config::Settings& settings, const io::Encoding& encoding,
                       const io::Session& session);

} // namespace glass::app
