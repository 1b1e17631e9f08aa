#include "user.hpp"

#include "base/utf8.hpp"
#include "grid/links.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/shell_marks.hpp"
#include "input/encoding/key_encoder.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "render/colour_rules.hpp"
#include "render/scene.hpp"
#include "render/screen_dump.hpp"
#include "terminal_options.hpp"
#include "vt/modes.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/status_line.hpp"

#include <stdexcept>
#include <vector>

namespace glass::fuzz {
namespace {

/// Drawing more than this would take most of the fuzzer's time.
constexpr int mostCellsDrawn = 500;

/// A range may reach past the right and the bottom, where a resize has cut its text off.
void checkRange(const grid::Range& range) {
    require(range.begin.column >= 0 && range.end.column >= 0, "a range is not left of the screen");
}

void searchToTheEnd(grid::Search& search, const grid::Buffer& buffer) {
    while (search.work(buffer.endRow() - 1, [] { return true; })) {
    }
}

} // namespace

User::User(vt::Headless& headless) : terminal_(headless.terminal), buffer_(terminal_.buffer()) {
    headless.resize = [this](base::GridSize size) { resize(size); };
}

bool User::act(std::string_view deed) {
    const std::string_view arguments = deed.substr(deed.empty() ? 0 : 1);
    Choices choices(arguments);
    switch (deed.empty() ? '\0' : deed[0]) {
    case 'v': viewport_.scrollBy(choices.among({-1, -3, -20, -5000, 2, 5000})); return false;
    case 's': select(choices); return false;
    case '/': startSearch(arguments, false); return false;
    case '?': startSearch(arguments, true); return false;
    case 'n':
        if (search_) {
            search_->move(choices.below(7) - 3);
            finishSearch();
        }
        return false;
    case 'l': findLinks(); return false;
    case 'd': draw(); return false;
    case 'k': type(choices); return false;

    case 'r': resize(anySize(choices)); return true;
    case 'm': point(choices); return true;
    case 'o': toggleMode(choices); return true;
    case 'u': terminal_.setUtf8(choices.flag()); return true;
    case 'c': terminal_.reconfigure(anyOptions(choices)); return true;
    case 'i': terminal_.interpret(arguments); return true;
    case 'z': terminal_.softReset(); return true;
    case 'Z': terminal_.fullReset(choices.flag()); return true;
    default: return false;
    }
}

void User::resize(base::GridSize size) {
    if (size == buffer_.size()) {
        return;
    }
    std::vector<grid::Point*> points = selection_.points();
    if (grid::Point* anchor = viewport_.anchor()) {
        points.push_back(anchor);
    }
    terminal_.resize(size, points);
    selection_.resized();
}

void User::leave() {
    checkSelection();
    if (search_) {
        finishSearch();
    }
    if (display_) {
        draw();
    }
}

void User::select(Choices& choices) {
    const int gesture = choices.below(8);
    const vt::Cursor& cursor = terminal_.page().cursor;
    const base::CellPosition cell{choices.below(buffer_.size().rows + 2) - 1,
                                  choices.below(buffer_.size().columns + 2) - 1};
    const render::Selection::Spot spot =
        choices.below(8) == 7 ? selection_.atCursor({cursor.row, cursor.column}, viewport_.top())
                              : selection_.underPointer(cell, viewport_.top());
    milliseconds_ += 1000;
    switch (gesture) {
    case 0:
    case 1:
        for (int clicks = choices.below(5); clicks > 0; --clicks) {
            selection_.start(spot, milliseconds_);
            selection_.end(spot, milliseconds_);
        }
        selection_.start(spot, milliseconds_, gesture == 1);
        break;
    case 2: viewport_.scrollBy(selection_.extend(spot)); break;
    case 3: selection_.startExtending(spot, milliseconds_); break;
    case 4: selection_.select(selection_.rangeOf("all", spot)); break;
    case 5: selection_.select(selection_.rangeOf("regex [^ ]+", spot)); break;
    case 6: selection_.select(grid::lastOutput(buffer_)); break;
    default: selection_.end(spot, milliseconds_); break;
    }
    checkSelection();
}

void User::checkSelection() {
    selection_.dropIfStale();
    checkRange(selection_.range());
    const std::string text = selection_.text();
    require(base::isValidUtf8(text) && text.find_first_of("\033\r") == std::string::npos,
            "selected text is UTF-8 without controls");
}

std::unique_ptr<grid::Matcher> User::matcher() const {
    if (query_.empty()) {
        return nullptr;
    }
    try {
        return regex_ ? grid::regexMatcher(query_) : grid::literalMatcher(query_);
    } catch (const std::invalid_argument& malformed) {
        require(*malformed.what() != '\0', "what is wrong with an expression is named");
        return nullptr;
    }
}

/// Leaves the search unfinished, for output and resizes to overtake.
void User::startSearch(std::string_view query, bool regex) {
    query_ = base::fromUtf8(query);
    std::erase_if(query_, [](char32_t code) { return code < ' '; });
    regex_ = regex;
    if (!search_) {
        search_.emplace(buffer_, viewport_.top() + buffer_.size().rows);
    }
    search_->lookFor(matcher());
    search_->work(viewport_.top(), [] { return true; });
}

void User::finishSearch() {
    searchToTheEnd(*search_, buffer_);
    const grid::Search::Tally tally = search_->tally();
    require(tally.complete && tally.current <= tally.total, "a search comes to an end");
    for (const grid::Range& match :
         search_->matchesIn(viewport_.top(), viewport_.top() + buffer_.size().rows)) {
        checkRange(match);
    }
    grid::Search fresh(buffer_, buffer_.endRow());
    // A plain word means the same to both matchers. Only the regex takes the Kelvin sign for a k,
    // and likewise for i and s.
    const bool word =
        !query_.empty() &&
        query_.find_first_not_of(U"abcdefghjlmnopqrtuvwxyzABE01 ") == std::u32string::npos;
    fresh.lookFor(word ? grid::regexMatcher(query_) : matcher());
    searchToTheEnd(fresh, buffer_);
    require(fresh.tally().total == tally.total, "a search keeps up with the text");
    if (const std::optional<grid::Range> match = search_->current()) {
        viewport_.scrollTo(match->begin.row);
        selection_.select(*match);
        checkSelection();
    }
}

void User::findLinks() {
    const std::string schemes[] = {"http", "file", "mailto"};
    const grid::RowNumber top = viewport_.top();
    for (const grid::Link& link :
         grid::linksIn(buffer_, terminal_.decorations(), top, top + buffer_.size().rows, schemes)) {
        require(!link.parts.empty() && !link.target.empty(), "a link has text and a target");
        for (const grid::Range& part : link.parts) {
            checkRange(part);
        }
    }
    viewport_.scrollTo(
        grid::markAbove(buffer_, top, grid::promptMark)
            .value_or(grid::markBelow(buffer_, top, grid::promptMark).value_or(top)));
}

void User::toggleMode(Choices& choices) {
    using enum vt::PrivateMode;
    const vt::PrivateMode mode = choices.among({alternateScreen, allowAlternateScreen, autoWrap,
                                                reverseWrap, sixelDisplay, privateColours});
    terminal_.setMode(mode, !terminal_.mode(mode));
}

void User::point(Choices& choices) {
    const auto kind = static_cast<input::PointerEvent::Kind>(choices.below(3));
    const base::CellPosition cell{choices.among({0, 1, 3, -1, 300}),
                                  choices.among({0, 2, 9, -1, 3000})};
    const base::PixelPoint pixel{cell.column * vt::Headless::cell.width,
                                 cell.row * vt::Headless::cell.height};
    terminal_.mouse().report(
        {.kind = kind,
         .button = kind == input::PointerEvent::Kind::motion ? 0 : 1 + choices.below(12),
         .buttons = input::Buttons::fromMask(static_cast<unsigned>(choices.below(32)))},
        {pixel, cell});
    terminal_.mouse().reportFocus(choices.flag());
}

void User::type(Choices& choices) {
    input::KeyEvent key;
    key.keysym = key.unshifted = choices.below(256) + choices.among({0xff00, 0});
    key.modifiers = {choices.flag(), choices.flag(), choices.flag(), choices.flag()};
    if (key.keysym < 0x100) {
        base::appendUtf8(key.text, key.keysym);
    }
    input::encodeKey(key, terminal_.keyboard());
}

void User::draw() {
    const base::GridSize size = buffer_.size();
    if (size.columns * size.rows > mostCellsDrawn) {
        return;
    }
    constexpr base::PixelSize cell = Display::cell;
    if (!display_) {
        display_ = std::make_unique<Display>();
    }
    selection_.dropIfStale();
    std::vector<const grid::Row*>& rows = viewport_.rows();
    const vt::StatusLine& status = terminal_.statusLine();
    if (status.shown()) {
        rows.push_back(&status.row());
    }
    const vt::Cursor& cursor = terminal_.page().cursor;
    const render::Scene scene{
        .rows = rows,
        .firstRow = viewport_.top(),
        .columns = size.columns,
        .hasStatusLine = status.shown(),
        .cursor = {{viewport_.atBottom() ? cursor.row : -1, cursor.column},
                   terminal_.cursorStyle().shape,
                   terminal_.cursorStyle().visible},
        .selection = selection_.range(),
        .colours = &terminal_.colours(),
        .appearance = &display_->appearance,
        .decorations = &terminal_.decorations(),
        .softFont = &terminal_.softFont(),
        .placements = &terminal_.placements(),
        .reverseVideo = terminal_.modes().reverseScreen,
        .area = {0, 0, size.columns * cell.width + 4, int(rows.size()) * cell.height + 4},
        .origin = {2, 2}};
    display_->painter.draw(display_->renderer, scene);
    render::MemoryPainter whole;
    render::Renderer fresh(display_->glyphs);
    whole.draw(fresh, scene);
    require(whole.pixels == display_->painter.pixels, "drawing the changes is drawing the whole");

    const render::ColourRules rules(terminal_.colours(), display_->appearance, false);
    for (const std::string& dump : {render::dumpHtml(buffer_.screen(), rules),
                                    render::dumpSvg(buffer_.screen(), rules, cell)}) {
        require(base::isValidUtf8(dump), "a dump of the screen is UTF-8");
    }
}

} // namespace glass::fuzz
