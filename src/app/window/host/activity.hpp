#pragma once

#include "io/event_loop.hpp"
#include "widgets/tab_strip.hpp"

#include <algorithm>
#include <chrono>
#include <functional>
#include <optional>
#include <utility>

namespace glass::app {

/// What has happened in a pane since the user could last see it.
class Activity {
public:
    explicit Activity(std::function<void()> onChange) : onChange_(std::move(onChange)) {}

    [[nodiscard]] widgets::Attention attention() const { return attention_; }

    /// Showing the pane clears its news.
    void setShown(bool shown) {
        shown_ = shown;
        if (shown) {
            attention_ = widgets::Attention::none;
        }
    }
    /// A program draws itself again after a resize, which is no news.
    void noteResize() { redrawsUntil_ = io::Clock::now() + std::chrono::milliseconds(500); }
    void noteOutput() {
        if (!shown_ && attention_ == widgets::Attention::none &&
            io::Clock::now() >= redrawsUntil_) {
            raiseTo(widgets::Attention::output);
        }
    }
    void noteBell() { raiseTo(widgets::Attention::bell); }

    void noteCommandStart() { commandRuns_ = true; }
    /// A command that ends out of sight took long enough for the user to look elsewhere. Shells
    /// also report an end after an empty line, where none had started.
    void noteCommandEnd(bool failed) {
        if (std::exchange(commandRuns_, false)) {
            raiseTo(failed ? widgets::Attention::commandFailed
                           : widgets::Attention::commandSucceeded);
        }
    }

private:
    void raiseTo(widgets::Attention attention) {
        if (!shown_ && attention > attention_) {
            attention_ = attention;
            onChange_();
        }
    }

    std::function<void()> onChange_;
    widgets::Attention attention_ = widgets::Attention::none;
    io::Clock::time_point redrawsUntil_;
    bool shown_ = true;
    bool commandRuns_ = false;
};

} // namespace glass::app
