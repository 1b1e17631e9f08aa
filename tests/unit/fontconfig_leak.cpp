// fontconfig 2.14 leaks a pattern while it reads some of its own files. It does so here, before the
// tests and unwatched, so that LeakSanitizer still reports the patterns that we lose.
#include <fontconfig/fontconfig.h>
#include <sanitizer/lsan_interface.h>

namespace {

[[gnu::constructor]] void startFontconfig() {
    const __lsan::ScopedDisabler unwatched;
    FcInit();
}

} // namespace
