#pragma once

namespace glass::vt {

enum class CursorShape { block, underline, bar };

} // namespace glass::vt
