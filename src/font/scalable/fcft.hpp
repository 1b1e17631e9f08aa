#pragma once

// fcft.h is C99: it declares parameters as `names[static count]` and uses `restrict`. The headers
// that it includes come first, so that the two macros below affect only fcft.h.
#include <cstddef>
#include <cstdint>
#include <pixman.h>

#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif
#define static sizeof
#define restrict __restrict
extern "C" {
#include <fcft/fcft.h>
}
#undef restrict
#undef static
#ifdef __clang__
#pragma clang diagnostic pop
#endif
