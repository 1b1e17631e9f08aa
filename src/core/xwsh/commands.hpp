#pragma once

#include "base/colour.hpp"
#include "grid/buffer.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"
#include "xwsh/iris_ansi.hpp"

/// The control functions that are xwsh's alone.
namespace glass::xwsh {

/// CSI Pv / y.
void runCommand(const vt::Sequence& sequence, IrisAnsi& dialect, vt::Page& textport,
                grid::Buffer& buffer, vt::Palette& palette, vt::WindowPort& window,
                const vt::Permissions& permissions, const vt::Options& options);
/// DCS Pn .y Ps ST.
void takeDeviceString(const vt::Sequence& sequence, IrisAnsi& dialect, vt::Titles& titles,
                      vt::Palette& palette, base::ColourNames& colourNames,
                      const vt::Permissions& permissions, const vt::Options& options);
/// CSI 100 n to CSI 107 n; returns whether the request was one of those.
bool reportColour(int request, vt::ColourScheme& scheme, const vt::Permissions& permissions,
                  vt::Replies& replies);

} // namespace glass::xwsh
