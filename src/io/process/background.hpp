#pragma once

namespace glass::io {

/// Forks into a new session and ends the parent with success, so that whoever started the terminal
/// need not wait. There must be no children or threads yet. Throws base::Failure.
void continueInBackground();

} // namespace glass::io
