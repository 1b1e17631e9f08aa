#pragma once

#include "app/ports/program_link.hpp"

namespace glass::app {

/// Sends the program's output to a device in place of the window, for a while.
class Redirection final : Diversion {
public:
    Redirection(io::EventLoop& loop, io::Launcher& launcher, const std::string& device,
                ProgramLink& link)
        : loop_(loop), launcher_(launcher), device_(device), link_(link) {}

    [[nodiscard]] bool active() const { return output_ && output_->active(); }
    /// Warns, and stays off, if there is no device or it cannot be opened.
    void setActive(bool on);

private:
    std::size_t takeOutput(std::string_view bytes) override;
    void outputPaused(std::size_t /*bytes*/, bool /*dry*/) override {}

    io::EventLoop& loop_;
    io::Launcher& launcher_;
    const std::string& device_;
    ProgramLink& link_;
    std::unique_ptr<io::Log> output_;
};

} // namespace glass::app
