#pragma once

#include "app/widgets/banner.hpp"
#include "config/reloading.hpp"

namespace glass::app {

/// Reads the configuration anew, on request or on SIGUSR1, and tells those who depend on it.
class Reloader {
public:
    using Follower = std::function<void(const config::Changes&)>;

    Reloader(io::EventLoop& loop, const config::CommandLine& line, view::FrontEnd& frontEnd,
             config::Configuration& configuration, Banner& banner);

    /// For a part that keeps more than a reference to its settings; called once they are in place.
    void addFollower(Follower follower) { followers_.push_back(std::move(follower)); }

    /// Changes nothing if the sources have gained a mistake that costs them a value.
    void reload();

private:
    const config::CommandLine& line_;
    view::FrontEnd& frontEnd_;
    config::Configuration& configuration_;
    Banner& banner_;
    config::Settings loaded_;
    std::vector<Follower> followers_;
    io::SignalWatch signal_;
};

} // namespace glass::app
