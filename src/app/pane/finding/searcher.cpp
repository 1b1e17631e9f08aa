#include "app/pane/finding/searcher.hpp"

#include "base/utf8.hpp"
#include "grid/search/matcher.hpp"
#include "grid/search/search.hpp"
#include "input/bindings/chord.hpp"
#include "widgets/search_bar.hpp"

#include <algorithm>
#include <chrono>
#include <initializer_list>
#include <stdexcept>
#include <utility>

namespace glass::app {
namespace {

constexpr std::chrono::milliseconds searchSlice{1};

} // namespace

struct Searcher::Session {
    grid::Search search;
    io::Timer nextSlice;
    /// Where the view was, unless that was the bottom.
    std::optional<grid::RowNumber> firstView;
    widgets::SearchBar bar;
    /// Whether the view is to go to the current match once that is known.
    bool revealing = false;
};

Searcher::Searcher(io::EventLoop& loop, const config::FindingSettings& settings,
                   const grid::Buffer& buffer, render::Viewport& viewport,
                   const PaneRelay& listener, Selector& selector, InputWriter& writer)
    : loop_(loop), settings_(settings), buffer_(buffer), viewport_(viewport), listener_(listener),
      selector_(selector), writer_(writer) {}

Searcher::~Searcher() = default;

void Searcher::open(std::string_view query) {
    if (!session_) {
        const grid::RowNumber top = viewport_.top();
        session_ =
            std::make_unique<Session>(grid::Search(buffer_, top + buffer_.size().rows),
                                      io::Timer(loop_, [this] { carryOn(); }),
                                      viewport_.atBottom() ? std::nullopt : std::optional(top));
        session_->bar.regex = regex_.value_or(settings_.searchRegex);
        writer_.field = this;
    } else if (query.empty()) {
        move(-1);
        return;
    }
    session_->bar.query = {};
    session_->bar.query.insert(query);
    queryChanged();
}

void Searcher::move(int matches) {
    if (!session_ || (session_->bar.query.text().empty() && !lastQuery_.empty())) {
        open(lastQuery_);
        return;
    }
    session_->search.move(matches);
    session_->revealing = true;
    carryOn();
}

void Searcher::press(const input::KeyEvent& key) {
    const auto isAny = [&key](std::initializer_list<std::string_view> chords) {
        return std::ranges::any_of(chords, [&](auto chord) { return input::isChord(key, chord); });
    };
    widgets::SearchBar& bar = session_->bar;
    if (isAny({"Escape"})) {
        close(true);
    } else if (isAny({"C-c", "C-g"})) {
        close(false);
    } else if (isAny({"Return", "Up", "C-p", "C-r"})) {
        move(-1);
    } else if (isAny({"S-Return", "Down", "C-n", "C-s"})) {
        move(1);
    } else if (isAny({"M-r"})) {
        regex_ = bar.regex = !bar.regex;
        queryChanged();
    } else {
        const std::u32string before = bar.query.text();
        bar.query.press(key);
        if (bar.query.text() != before) {
            queryChanged();
        }
    }
    listener_->frameNeeded();
}

void Searcher::paste(std::string_view text) {
    session_->bar.query.insert(text);
    queryChanged();
}

void Searcher::close(bool keepMatch) {
    if (const std::u32string& query = session_->bar.query.text(); !query.empty()) {
        lastQuery_ = base::toUtf8(query);
    }
    work();
    if (const std::optional<grid::Range> match = session_->search.current(); match && keepMatch) {
        if (session_->revealing) {
            reveal(*match);
        }
        selector_.select(*match);
        selector_.copy({"SELECT"});
    } else if (!keepMatch) {
        selector_.select({});
        viewport_.scrollTo(session_->firstView.value_or(buffer_.screenTop()));
    }
    writer_.field = nullptr;
    session_.reset();
}

void Searcher::queryChanged() {
    widgets::SearchBar& bar = session_->bar;
    const std::u32string& query = bar.query.text();
    std::unique_ptr<grid::Matcher> matcher;
    bar.problem.clear();
    try {
        if (!query.empty()) {
            matcher = bar.regex ? grid::regexMatcher(query) : grid::literalMatcher(query);
            selector_.select({});
        }
    } catch (const std::invalid_argument& malformed) {
        bar.problem = malformed.what();
    }
    session_->search.lookFor(std::move(matcher));
    session_->revealing = true;
    carryOn();
}

void Searcher::work() {
    const io::Clock::time_point deadline = io::Clock::now() + searchSlice;
    const bool more = session_->search.work(viewport_.top() + buffer_.size().rows - 1,
                                            [deadline] { return io::Clock::now() >= deadline; });
    if (more || session_->revealing) {
        session_->nextSlice.start({});
    }
}

void Searcher::carryOn() {
    work();
    if (!session_->search.seeking() && std::exchange(session_->revealing, false)) {
        if (const std::optional<grid::Range> match = session_->search.current()) {
            reveal(*match);
            selector_.select(*match);
        }
    }
    listener_->frameNeeded();
}

void Searcher::reveal(const grid::Range& match) {
    const int rows = buffer_.size().rows;
    const grid::RowNumber top = viewport_.top();
    if (match.begin.row < top || match.end > grid::Point{top + rows, 0}) {
        viewport_.scrollTo(match.begin.row - rows / 2);
    }
}

void Searcher::prepare(render::Scene& scene) {
    if (!session_) {
        return;
    }
    work();
    const grid::Search& search = session_->search;
    using enum render::Emphasis::Kind;
    for (const grid::Range& match :
         search.matchesIn(scene.firstRow, scene.firstRow + buffer_.size().rows)) {
        scene.highlights.push_back({match, {filled, settings_.matchColour}});
    }
    const std::optional<grid::Range> current = search.current();
    if (current) {
        scene.highlights.push_back({*current, {filled, settings_.currentMatchColour}});
    }
    session_->bar.draw(scene, search.tally(), current);
}

} // namespace glass::app
