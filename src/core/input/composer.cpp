#include "input/composer.hpp"

#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <clocale>
#include <cstdlib>
#include <string>
#include <string_view>
#include <unistd.h>
#include <utility>
#include <xkbcommon/xkbcommon-compose.h>

namespace glass::input {
namespace {

bool userHasComposeTable() {
    const auto exists = [](const char* variable, const char* file) {
        const char* folder = std::getenv(variable);
        return folder != nullptr && access((std::string(folder) + file).c_str(), R_OK) == 0;
    };
    return exists("XCOMPOSEFILE", "") || exists("HOME", "/.XCompose") ||
           exists("HOME", "/.config/XCompose") || exists("XDG_CONFIG_HOME", "/XCompose");
}

/// Returns the user's language with UTF-8 as the encoding, since we want UTF-8 whatever the locale
/// uses.
std::string composeLocale() {
    const std::string_view locale = std::setlocale(LC_CTYPE, nullptr);
    const std::string_view language = locale.substr(0, locale.find_first_of(".@"));
    return std::string(language.find('_') == std::string_view::npos ? "en_US" : language) +
           ".UTF-8";
}

} // namespace

void Composer::Release::operator()(xkb_compose_state* state) const {
    xkb_compose_state_unref(state);
}

bool Composer::needsTable(Keysym keysym) {
    // The system's sequences never start with ASCII or a function key, but the user's may.
    const bool dead = keysym >= XK_dead_grave && keysym <= XK_dead_greek + 7;
    return dead || keysym == XK_Multi_key || characterOf(keysym) > 0x7f ||
           (!std::exchange(lookedForUserTable_, true) && userHasComposeTable());
}

void Composer::load() {
    loaded_ = true;
    xkb_context* context = xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES);
    if (context == nullptr) {
        return;
    }
    for (const std::string& locale : {composeLocale(), std::string("en_US.UTF-8")}) {
        if (xkb_compose_table* table = xkb_compose_table_new_from_locale(
                context, locale.c_str(), XKB_COMPOSE_COMPILE_NO_FLAGS)) {
            state_.reset(xkb_compose_state_new(table, XKB_COMPOSE_STATE_NO_FLAGS));
            xkb_compose_table_unref(table);
            break;
        }
    }
    xkb_context_unref(context);
}

bool Composer::feed(KeyEvent& key) {
    if (key.modifiers.control && !key.text.empty()) {
        reset(); // Ctrl+C must interrupt, even after a stray dead key.
        return true;
    }
    if (!loaded_ && needsTable(key.keysym)) {
        load();
    }
    if (!state_ || xkb_compose_state_feed(state_.get(), key.keysym) == XKB_COMPOSE_FEED_IGNORED) {
        return true;
    }
    const xkb_compose_status status = xkb_compose_state_get_status(state_.get());
    if (status != XKB_COMPOSE_COMPOSED) {
        return status == XKB_COMPOSE_NOTHING;
    }
    key.text.resize(static_cast<std::size_t>(xkb_compose_state_get_utf8(state_.get(), nullptr, 0)));
    xkb_compose_state_get_utf8(state_.get(), key.text.data(), key.text.size() + 1);
    key.keysym = xkb_compose_state_get_one_sym(state_.get());
    key.unshifted = key.shifted = key.latin = key.latinShifted = 0;
    key.identity = lowerCase(key.keysym);
    key.shiftedIdentity = key.keysym;
    return true;
}

void Composer::reset() {
    if (state_) {
        xkb_compose_state_reset(state_.get());
    }
}

} // namespace glass::input
