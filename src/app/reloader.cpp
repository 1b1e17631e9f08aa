#include "app/reloader.hpp"

#include "app/actions/action_table.hpp"
#include "app/configuration_check.hpp"

#include <csignal>

namespace glass::app {
namespace {

/// What could not be used, with the place that it was written in.
std::vector<config::Problem> refusalsOf(const config::Configuration& configuration) {
    std::vector<config::Problem> problems = configuration.problems;
    using namespace config::widget;
    for (const config::Widget widget : {vt100, scrollbar, tek4014}) {
        const config::ResourceEntry* entry =
            configuration.resources.find(widget, "translations", "Translations");
        std::vector<std::string> mistakes;
        if (entry != nullptr) {
            findUnknownActions(input::parseTranslations(entry->value, mistakes), mistakes);
        }
        for (std::string& mistake : mistakes) {
            // One entry, such as "*translations", may be all three.
            if (std::ranges::count(problems, mistake, &config::Problem::message) == 0) {
                problems.push_back({entry->origin, std::move(mistake)});
            }
        }
    }
    return problems;
}

} // namespace

Reloader::Reloader(io::EventLoop& loop, const config::CommandLine& line, view::FrontEnd& frontEnd,
                   config::Configuration& configuration, Banner& banner)
    : line_(line), frontEnd_(frontEnd), configuration_(configuration), banner_(banner),
      loaded_(configuration.settings), signal_(loop, SIGUSR1, [this] { reload(); }) {}

void Reloader::reload() {
    frontEnd_.refresh();
    base::ColourNames& colours = frontEnd_.colourNames();
    config::Configuration fresh = config::loadConfiguration(line_, frontEnd_.resources(), colours);

    // A mistake that the window has lived with must not stand in the way of every other change.
    const std::vector<config::Problem> known = refusalsOf(configuration_);
    std::vector<std::string> messages;
    for (const config::Problem& problem : refusalsOf(fresh)) {
        if (std::ranges::count(known, problem.message, &config::Problem::message) == 0) {
            messages.push_back("not reloaded: " + problem.text());
        }
    }
    if (messages.empty()) {
        for (const config::Problem& problem : findMistakes(line_, frontEnd_)) {
            if (problem.origin.kind == config::Origin::Kind::own) {
                messages.push_back("reloaded, but " + problem.text());
            }
        }
        const config::Changes changes =
            config::takeOver(configuration_, loaded_, std::move(fresh), colours);
        // Gives the loader the desktop's new rules, whether or not a font is loaded now.
        frontEnd_.fontLoader(configuration_.resources);
        for (const Follower& follower : followers_) {
            follower(changes);
        }
    }
    std::ranges::for_each(messages, base::warn);
    banner_.show(std::move(messages));
}

} // namespace glass::app
