#include "app/pane/scene_composer.hpp"

#include "app/pane/indicator.hpp"
#include "base/colour.hpp"
#include "config/settings/terminal_settings.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/cursor_style.hpp"
#include "vt/modes.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/status_line.hpp"

#include <chrono>
#include <ctime>
#include <utility>

namespace glass::app {
namespace {

/// A program that dies in the middle of a synchronised frame must not freeze the window.
constexpr std::chrono::seconds longestSynchronisedFrame{1};

} // namespace

SceneComposer::SceneComposer(io::EventLoop& loop, const config::Settings& settings,
                             vt::Terminal& terminal, render::Viewport& viewport,
                             const Layout& layout, const PaneRelay& listener)
    : settings_(settings), terminal_(terminal), viewport_(viewport), layout_(layout),
      listener_(listener), blinkTimer_(loop,
                                       [this] {
                                           cursorLit_ = blinkLit_ = !blinkLit_;
                                           listener_->frameNeeded();
                                       }),
      flashTimer_(loop, [this] { listener_->frameNeeded(); }),
      clockTimer_(loop, [this] { listener_->frameNeeded(); }), synchronisedTimer_(loop, [this] {
          terminal_.setMode(vt::PrivateMode::synchronised, false);
          listener_->frameNeeded();
      }) {}

void SceneComposer::setFocused(bool focused) {
    focused_ = focused;
    listener_->frameNeeded();
}

void SceneComposer::flash() {
    if (settings_.window.visualBellDelay > 0 && !flashTimer_.running()) {
        flashTimer_.start(std::chrono::milliseconds(settings_.window.visualBellDelay));
        listener_->frameNeeded();
    }
}

bool SceneComposer::readyForFrame() {
    if (!terminal_.modes().synchronised) {
        synchronisedTimer_.stop();
        return true;
    }
    if (!synchronisedTimer_.running()) {
        synchronisedTimer_.start(longestSynchronisedFrame);
    }
    return false;
}

render::Scene SceneComposer::compose() {
    std::vector<const grid::Row*>& rows = viewport_.rows();
    render::Scene scene;
    scene.firstRow = viewport_.top();
    scene.columns = terminal_.buffer().size().columns;
    addCursor(scene);
    addStatusLine(scene, rows);
    blinkCursor(scene.cursor);
    scene.rows = rows;

    scene.colours = &terminal_.colours();
    scene.appearance = &settings_.appearance;
    scene.decorations = &terminal_.decorations();
    scene.placements = &terminal_.placements();
    scene.softFont = &terminal_.softFont();

    scene.reverseVideo = showsReversed();
    if (flashTimer_.running() && settings_.window.visualBellLine) {
        scene.flashRow = scene.cursor.position.row;
    } else {
        scene.flashScreen = flashTimer_.running();
    }
    scene.blinkLit = blinkLit_;

    scene.area = layout_.area;
    scene.origin = layout_.origin();
    scene.borderColour = settings_.window.borderColour;
    return scene;
}

void SceneComposer::addCursor(render::Scene& scene) const {
    const grid::Buffer& buffer = terminal_.buffer();
    const vt::Cursor& cursor = terminal_.page().cursor;
    const grid::RowNumber row = buffer.screenTop() + cursor.row - scene.firstRow;
    scene.cursor = {{row < buffer.size().rows ? static_cast<int>(row) : -1, cursor.column},
                    terminal_.cursorStyle().shape,
                    terminal_.cursorStyle().visible,
                    focused_};
}

void SceneComposer::addStatusLine(render::Scene& scene, std::vector<const grid::Row*>& rows) {
    const vt::StatusLine& status = terminal_.statusLine();
    scene.hasStatusLine = status.shown();
    if (status.active()) {
        scene.cursor.position.row = static_cast<int>(rows.size());
    }
    if (status.type() == vt::StatusLine::Type::indicator) {
        const vt::Cursor& cursor = terminal_.page().cursor;
        indicator_ = indicatorRow(settings_.terminal.indicatorFormat, scene.columns,
                                  {cursor.row, cursor.column}, std::time(nullptr));
        rows.push_back(&indicator_);
        clockTimer_.start(std::chrono::seconds(1));
    } else if (status.shown()) {
        rows.push_back(&status.row());
    }
}

void SceneComposer::blinkCursor(render::SceneCursor& cursor) {
    // A cursor that has just moved stays lit, because the user is looking for it.
    cursorMoved_ = std::exchange(lastCursor_, cursor.position) != cursor.position;
    cursorLit_ |= cursorMoved_;
    cursor.blinkedOut = cursor.shown && !cursorLit_ && focused_ && terminal_.cursorStyle().blinks();
    cursor.shown &= !cursor.blinkedOut;
}

bool SceneComposer::showsReversed() const {
    return terminal_.modes().reverseScreen != (reversed != keyboardSecured);
}

widgets::WidgetColours SceneComposer::textColours() const {
    const base::Rgb ink = terminal_.colours().resolve(vt::DynamicColour::foreground);
    const base::Rgb ground = terminal_.colours().resolve(vt::DynamicColour::background);
    return showsReversed() ? widgets::WidgetColours{ground, ink}
                           : widgets::WidgetColours{ink, ground};
}

void SceneComposer::frameDrawn(bool showsBlinkingText) {
    const vt::CursorStyle& cursor = terminal_.cursorStyle();
    const config::TerminalSettings& times = settings_.terminal;
    const bool blinks = showsBlinkingText || (cursor.blinks() && cursor.visible && focused_);
    // Blinking text keeps its rhythm wherever the cursor goes.
    const bool restarts = cursorMoved_ && !showsBlinkingText;
    if (!blinks || times.cursorOnTime == 0 || times.cursorOffTime == 0) {
        blinkTimer_.stop();
        cursorLit_ = blinkLit_ = true;
    } else if (!blinkTimer_.running() || restarts) {
        blinkLit_ |= restarts;
        blinkTimer_.start(
            std::chrono::milliseconds(blinkLit_ ? times.cursorOnTime : times.cursorOffTime));
    }
}

} // namespace glass::app
