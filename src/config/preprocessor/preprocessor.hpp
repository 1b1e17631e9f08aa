#pragma once

#include "config/preprocessor/macros.hpp"
#include "config/preprocessor/symbols.hpp"
#include "config/sources/resource_text.hpp"

#include <cstddef>
#include <functional>
#include <string_view>
#include <utility>

namespace glass::config {

/// Preprocesses one resource file and those that it includes, as xrdb does with cpp. It opens no
/// file and runs no program.
///
/// A file that shows no sign of being written for cpp is read as Xlib would read it. In any file,
/// a line that starts with "!" is skipped whole, and "linux" and "unix" are macros only in
/// conditions.
class Preprocessor {
public:
    /// Receives each statement. For one that includes a file, it should call `read` with that
    /// file's bytes.
    using Receiver = std::function<void(Statement)>;

    explicit Preprocessor(SymbolSource display = {}) : display_(std::move(display)) {}

    /// Treats all that is read from now on as written for cpp, as ~/.Xresources is.
    void activate();
    void read(std::string_view bytes, const Receiver& receive);

    /// A file may include itself again only if this count has grown, since an include guard may
    /// then stop it.
    [[nodiscard]] std::size_t macroCount() const { return macros_.count(); }

private:
    class File;

    SymbolSource display_;
    Macros macros_;
    bool active_ = false;
};

} // namespace glass::config
