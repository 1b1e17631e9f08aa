#include "app/tektronix/copier.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "input/bindings/chord.hpp"
#include "io/private_file.hpp"
#include "io/process/environment.hpp"
#include "tek/svg.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <ctime>
#include <fmt/format.h>
#include <utility>

namespace glass::app {
namespace {

constexpr int copiesAtOnce = 20;
constexpr std::chrono::seconds timeForACopy{5};
constexpr std::chrono::seconds copyMessageTime{4};

std::string datedCopyName() {
    const std::time_t now = std::time(nullptr);
    std::tm local{};
    std::array<char, 32> name{};
    std::strftime(name.data(), name.size(), "COPY%Y-%m-%d.%H:%M:%S", localtime_r(&now, &local));
    return name.data();
}

} // namespace

TekCopier::TekCopier(io::EventLoop& loop, const tek::Emulator& emulator,
                     const vt::ColourScheme& colours, bool login)
    : emulator_(emulator), colours_(colours), login_(login),
      messageTimer_(loop, [this] { message_.clear(); }) {}

void TekCopier::copyForProgram() {
    const std::pair page{emulator_.page().generation(), emulator_.page().marks().size()};
    const io::Clock::time_point now = io::Clock::now();
    if (page == lastCopied_) {
        return;
    }
    if (creditUsedUntil_ > now - timeForACopy) {
        announce("Not saved: the program asks for copies too often");
        return;
    }
    creditUsedUntil_ = std::max(creditUsedUntil_, now - copiesAtOnce * timeForACopy) + timeForACopy;
    lastCopied_ = page;
    copy(false);
}

void TekCopier::copy(bool svg) {
    try {
        const io::PrivateFile file =
            io::PrivateFile::createNumbered(pathOf(datedCopyName()), svg ? ".svg" : "");
        file.write(contents(svg));
        announce("Saved as " + file.path());
    } catch (const base::Failure& failure) {
        base::warn(failure.what());
        announce(failure.what());
    }
}

void TekCopier::ask() {
    typed_.emplace();
    message_.clear();
}

bool TekCopier::takeKey(const input::KeyEvent& event) {
    if (!typed_ || event.kind == input::KeyEvent::Kind::release) {
        return typed_.has_value();
    }
    if (input::isChord(event, "Escape") || input::isChord(event, "C-c")) {
        typed_.reset();
        message_.clear();
    } else if (event.text == "\r" && !typed_->text().empty()) {
        saveAs(base::toUtf8(typed_->text()));
    } else {
        typed_->press(event);
    }
    return true;
}

std::string TekCopier::banner() const {
    if (!typed_) {
        return message_;
    }
    const std::u32string name = std::u32string(typed_->text()).insert(typed_->cursor(), U"\u2588");
    return fmt::format("{}: {}",
                       message_.empty() ? "Save as (.svg for a picture)" : message_ + "; save as",
                       base::toUtf8(name));
}

std::string TekCopier::contents(bool svg) const {
    using enum vt::DynamicColour;
    return svg ? tek::toSvg(emulator_.page(), colours_.resolve(tekForeground),
                            colours_.resolve(tekBackground))
               : emulator_.recording();
}

std::string TekCopier::pathOf(const std::string& name) const {
    const std::string home(io::Environment::current().get("HOME"));
    if (name.starts_with("~/") && !home.empty()) {
        return home + name.substr(1);
    }
    return name.starts_with('/') ? name : io::outputFolder(login_) + name;
}

void TekCopier::saveAs(const std::string& name) {
    try {
        const io::PrivateFile file = io::PrivateFile::create(pathOf(name));
        file.write(contents(base::toLower(name).ends_with(".svg")));
        announce("Saved as " + file.path());
        typed_.reset();
    } catch (const base::Failure& failure) {
        announce(failure.what());
    }
}

void TekCopier::announce(std::string message) {
    message_ = std::move(message);
    messageTimer_.start(copyMessageTime);
}

} // namespace glass::app
