#pragma once

#include "app/pane/output_pump.hpp"
#include "io/event_loop.hpp"
#include "io/log.hpp"
#include "io/process/launcher.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace glass::app {

/// Sends the program's output to a device in place of the window, for a while.
class Redirection final : Diversion {
public:
    Redirection(io::EventLoop& loop, io::Launcher& launcher, const std::string& device,
                OutputPump& pump)
        : loop_(loop), launcher_(launcher), device_(device), pump_(pump) {}

    [[nodiscard]] bool active() const { return output_ && output_->active(); }
    /// Warns, and stays off, if there is no device or it cannot be opened.
    void setActive(bool on);

private:
    std::size_t takeOutput(std::string_view bytes) override;
    void outputPaused(std::size_t /*bytes*/, bool /*dry*/) override {}

    io::EventLoop& loop_;
    io::Launcher& launcher_;
    const std::string& device_;
    OutputPump& pump_;
    std::unique_ptr<io::Log> output_;
};

} // namespace glass::app
