#include "app/presenter.hpp"

#include "app/indicator.hpp"

#include <utility>

namespace glass::app {
namespace {

constexpr int mostFramesInFlight = 2;
/// A program that dies in the middle of a synchronised frame must not freeze the window.
constexpr std::chrono::seconds longestSynchronisedFrame{1};

} // namespace

Presenter::Presenter(io::EventLoop& loop, const config::Settings& settings, view::Surface& surface,
                     view::GlyphCache& glyphs, vt::Terminal& terminal, view::Viewport& viewport,
                     const Layout& layout)
    : pacer(loop, *this, settings.scrolling), settings_(settings), surface_(surface),
      terminal_(terminal), viewport_(viewport), layout_(layout), renderer_(glyphs),
      blinkTimer_(loop,
                  [this] {
                      cursorLit_ = blinkLit_ = !blinkLit_;
                      pacer.requestFrame();
                  }),
      flashTimer_(loop, [this] { pacer.requestFrame(); }),
      clockTimer_(loop, [this] { pacer.requestFrame(); }), synchronisedTimer_(loop, [this] {
          terminal_.setMode(vt::PrivateMode::synchronised, false);
          pacer.retry();
      }) {}

void Presenter::setVisible(bool visible) {
    visible_ = visible;
    pacer.requestFrame();
    if (!visible && onFrame) {
        onFrame();
    }
}

void Presenter::setFocused(bool focused) {
    focused_ = focused;
    pacer.requestFrame();
}

void Presenter::redraw() {
    renderer_.invalidate();
    pacer.requestFrame();
}

void Presenter::flash() {
    if (settings_.window.visualBellDelay > 0 && !flashTimer_.running()) {
        flashTimer_.start(std::chrono::milliseconds(settings_.window.visualBellDelay));
        pacer.requestFrame();
    }
}

bool Presenter::readyForFrame() {
    if (terminal_.modes().synchronised) {
        if (!synchronisedTimer_.running()) {
            synchronisedTimer_.start(longestSynchronisedFrame);
        }
        return false;
    }
    synchronisedTimer_.stop();
    return (visible_ || iconShown) && surface_.window().framesInFlight() < mostFramesInFlight;
}

void Presenter::drawFrame() {
    view::Scene scene = composeScene();
    // A cursor that has just moved is where the user is looking for it.
    const bool moved = std::exchange(lastCursor_, scene.cursor.position) != scene.cursor.position;
    cursorLit_ |= moved;
    scene.cursor.blinkedOut =
        scene.cursor.shown && !cursorLit_ && focused_ && terminal_.cursorStyle().blinks();
    scene.cursor.shown &= !scene.cursor.blinkedOut;
    for (SceneLayer* layer : layers_) {
        layer->prepare(scene, renderer_);
    }

    view::Painter& painter = surface_.painter();
    const bool textPainted = renderer_.draw(scene, painter);
    bool painted = textPainted;
    for (SceneLayer* layer : layers_) {
        painted |= layer->paint(painter, textPainted);
    }
    if (painted) {
        painter.present();
        // Keys come from the server, so their echoes cannot outrun it, and having it say that it
        // is done would delay each.
        if (!pacer.drawsEcho()) {
            surface_.window().endFrame();
        }
    }

    updateWindowColours();
    surface_.setInputSpot(layout_.baselineOf(scene.cursor.position));
    timeBlinking(moved);
    if (onFrame) {
        onFrame();
    }
}

view::Scene Presenter::composeScene() {
    const grid::Buffer& buffer = terminal_.buffer();
    const vt::Cursor& cursor = terminal_.page().cursor;
    std::vector<const grid::Row*>& rows = viewport_.rows();
    const grid::RowNumber cursorRow = buffer.screenTop() + cursor.row - viewport_.top();
    const bool cursorInView = cursorRow < buffer.size().rows;

    view::Scene scene;
    scene.firstRow = viewport_.top();
    scene.columns = buffer.size().columns;
    scene.cursor = {{cursorInView ? static_cast<int>(cursorRow) : -1, cursor.column},
                    terminal_.cursorStyle().shape,
                    terminal_.cursorStyle().visible,
                    focused_};
    addStatusLine(scene, rows);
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
    scene.backgroundAlpha = surface_.window().backgroundAlpha();
    scene.windowSize = surface_.window().placement().size();
    scene.origin = layout_.origin();
    scene.borderColour = settings_.window.borderColour;
    return scene;
}

void Presenter::addStatusLine(view::Scene& scene, std::vector<const grid::Row*>& rows) {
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

bool Presenter::showsReversed() const {
    return terminal_.modes().reverseScreen != (reversed != keyboardSecured);
}

view::WidgetColours Presenter::textColours() const {
    const base::Rgb ink = terminal_.colours().resolve(vt::DynamicColour::foreground);
    const base::Rgb ground = terminal_.colours().resolve(vt::DynamicColour::background);
    return showsReversed() ? view::WidgetColours{ground, ink} : view::WidgetColours{ink, ground};
}

void Presenter::updateWindowColours() {
    using enum vt::DynamicColour;
    const vt::ColourScheme& scheme = terminal_.colours();
    const std::array colours{scheme.resolve(showsReversed() ? foreground : background),
                             settings_.window.borderColour.value_or(scheme.resolve(foreground)),
                             scheme.resolve(pointer), scheme.resolve(pointerBackground)};
    if (std::exchange(windowColours_, colours) != colours) {
        surface_.window().setColours(colours[0], colours[1]);
        surface_.window().setPointerColours(colours[2], colours[3]);
    }
}

void Presenter::timeBlinking(bool restart) {
    const vt::CursorStyle& cursor = terminal_.cursorStyle();
    const bool text = renderer_.showsBlinkingText();
    const config::TerminalSettings& times = settings_.terminal;
    if ((!text && !(cursor.blinks() && cursor.visible && focused_)) || times.cursorOnTime == 0 ||
        times.cursorOffTime == 0) {
        blinkTimer_.stop();
        cursorLit_ = blinkLit_ = true;
    } else if (!blinkTimer_.running() || (restart && !text)) {
        blinkLit_ |= restart && !text;
        blinkTimer_.start(
            std::chrono::milliseconds(blinkLit_ ? times.cursorOnTime : times.cursorOffTime));
    }
}

} // namespace glass::app
