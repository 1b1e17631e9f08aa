#pragma once

namespace glass::io {

/// Goes on in a new process and session, and ends this one with success, so that whoever started
/// it need not wait. There must be no children or threads yet. Throws base::Failure.
void continueInBackground();

} // namespace glass::io
