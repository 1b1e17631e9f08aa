#include "vt/terminal.hpp"

#include "vt/dispatch/dispatcher.hpp"
#include "vt/dispatch/mode_table.hpp"
#include "vt/notices.hpp"
#include "vt/parser/parser.hpp"

#include <utility>

namespace glass::vt {

struct Terminal::Parts {
    Parts(Options options, const Host& host, base::GridSize size)
        : state(std::move(options), host, size) {}

    State state;
    Dispatcher dispatcher{state};
    Parser<Dispatcher> parser{dispatcher, state.parser};
};

Terminal::Terminal(Options options, const Host& host, base::GridSize size)
    : parts_(std::make_unique<Parts>(std::move(options), host, size)) {}

Terminal::~Terminal() = default;

void Terminal::connect(const Host& host) {
    parts_->state.host = host;
}

std::size_t Terminal::feed(std::string_view bytes) {
    State& state = parts_->state;
    Flow& flow = state.flow;
    flow.wantsFrame = false;
    flow.effort = 0;
    std::size_t taken = 0;
    while (taken < bytes.size() && !flow.paused && !flow.wantsFrame && !flow.needsBreak()) {
        flow.interrupted = false;
        taken += state.printer.options.mode == PrinterMode::controller
                     ? state.printer.passThrough(bytes.substr(taken))
                     : parts_->parser.parse(bytes.substr(taken));
    }
    state.graphics.settle(taken);
    return taken;
}

void Terminal::pause() {
    parts_->state.flow.paused = parts_->state.flow.interrupted = true;
}

void Terminal::resume() {
    parts_->state.flow.paused = false;
}

bool Terminal::paused() const {
    return parts_->state.flow.paused;
}

void Terminal::interpret(std::string_view bytes) {
    State& state = parts_->state;
    Dispatcher dispatcher(state);
    Parser<Dispatcher> parser(dispatcher, state.parser);
    while (!bytes.empty()) {
        state.flow.interrupted = false;
        bytes.remove_prefix(parser.parse(bytes));
    }
}

void Terminal::resize(base::GridSize size, std::span<grid::Point* const> points) {
    parts_->state.resize(size, points);
}

void Terminal::userEndedLine() {
    parts_->state.replies.userEndedLine();
    parts_->state.shell.lineEntered = true;
}

void Terminal::announceSize() {
    State& state = parts_->state;
    if (state.modes.reportsSize) {
        reportSize(state.buffer.size(), state.host.window->cellSize(), state.replies);
    }
}

void Terminal::reconfigure(const Options& options) {
    parts_->state.reconfigure(options);
}

void Terminal::softReset() {
    parts_->parser.reset();
    parts_->state.softReset();
}

void Terminal::fullReset(bool clearHistory) {
    parts_->parser.reset();
    parts_->state.printer.setMode(PrinterMode::normal);
    parts_->state.fullReset(clearHistory);
    // RIS keeps the colours and the pointer's shape, as in xterm. The user's reset restores them,
    // so that black on black can be undone.
    parts_->state.palette.colours = parts_->state.options.colours;
    parts_->state.host.labels->setPointerShape({});
}

bool Terminal::mode(PrivateMode which) const {
    return findMode(ModeKind::dec, static_cast<int>(which))->access.get(parts_->state);
}

void Terminal::setMode(PrivateMode which, bool on) {
    findMode(ModeKind::dec, static_cast<int>(which))->access.set(parts_->state, on);
}

void Terminal::speak(Dialect& dialect) {
    parts_->state.dialect = &dialect;
    parts_->state.sgrCache = {};
    parts_->dispatcher.followDialect();
}

void Terminal::setUtf8(bool on) {
    parts_->state.parser.utf8 = parts_->state.keyboard.utf8 = on;
}

void Terminal::setRegisFont(RegisFont font) {
    parts_->state.graphics.regisFont = std::move(font);
}

const Options& Terminal::options() const {
    return parts_->state.options;
}

const Modes& Terminal::modes() const {
    return parts_->state.modes;
}

const grid::Buffer& Terminal::buffer() const {
    return parts_->state.buffer;
}

const grid::Decorations& Terminal::decorations() const {
    return parts_->state.decorations;
}

const graphics::Placements& Terminal::placements() const {
    return parts_->state.pictures.placements();
}

const Page& Terminal::page() const {
    return parts_->state.page;
}

const StatusLine& Terminal::statusLine() const {
    return parts_->state.statusLine;
}

const SoftFont& Terminal::softFont() const {
    return parts_->state.softCharsets.font();
}

const Shell& Terminal::shell() const {
    return parts_->state.shell;
}

const BellVolumes& Terminal::bellVolumes() const {
    return parts_->state.bellVolumes;
}

ColourScheme& Terminal::colours() {
    return parts_->state.palette.colours;
}

CursorStyle& Terminal::cursorStyle() {
    return parts_->state.cursorStyle;
}

input::KeyboardState& Terminal::keyboard() {
    return parts_->state.keyboard;
}

Permissions& Terminal::permissions() {
    return parts_->state.permissions;
}

Mouse& Terminal::mouse() {
    return parts_->state.mouse;
}

Printer& Terminal::printer() {
    return parts_->state.printer;
}

Titles& Terminal::titles() {
    return parts_->state.titles;
}

} // namespace glass::vt
