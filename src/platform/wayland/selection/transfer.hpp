#pragma once

#include "base/descriptor.hpp"
#include "io/event_loop.hpp"
#include "io/faults.hpp"

#include <cstddef>
#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace glass::wayland {

/// Reads what another program writes into a pipe, a little for each turn of the loop.
class PipeReader {
public:
    /// Is given nothing if the writer fell silent for `patience`, or wrote too much, which the
    /// user is told of. It is called once, and may destroy the reader.
    using Receiver = std::function<void(std::optional<std::string> bytes)>;

    PipeReader(io::EventLoop& loop, base::Descriptor pipe, io::Clock::duration patience,
               Receiver receiver);
    PipeReader(const PipeReader&) = delete;
    PipeReader& operator=(const PipeReader&) = delete;

private:
    void read();
    void breakOff(std::string_view reason);
    void finish(std::optional<std::string> bytes);

    io::Faults& faults_;
    base::Descriptor pipe_;
    io::Clock::duration patience_;
    Receiver receiver_;
    std::string bytes_;
    io::Watch watch_;
    io::Timer timeout_;
};

/// Writes texts into the pipes of other programs, each as fast as its reader takes it.
class PipeWriters {
public:
    explicit PipeWriters(io::EventLoop& loop) : loop_(loop) {}

    /// The bytes are kept until they are written, whatever becomes of the selection.
    void start(base::Descriptor pipe, std::shared_ptr<const std::string> bytes);

private:
    struct Transfer {
        base::Descriptor pipe;
        std::shared_ptr<const std::string> bytes;
        std::size_t sent = 0;
        io::Watch watch;
        io::Timer timeout;
    };

    void write(std::list<Transfer>::iterator transfer);

    io::EventLoop& loop_;
    std::list<Transfer> transfers_;
};

} // namespace glass::wayland
