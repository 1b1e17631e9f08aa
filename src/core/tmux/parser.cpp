#include "tmux/parser.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace glass::tmux {
namespace {

/// "tmux -CC" starts with this, and "tmux -C" with its first reply.
constexpr std::string_view introducer = "\033P1000p";
constexpr std::string_view replyStart = "%begin ";

constexpr std::string_view sessionNotifications[] = {
    "%layout-change",          "%session-changed",      "%session-renamed",
    "%session-window-changed", "%subscription-changed", "%unlinked-window-add",
    "%unlinked-window-close",  "%window-add",           "%window-close",
    "%window-pane-changed",    "%window-renamed"};

bool startsRequestedReply(std::string_view line) {
    return line.starts_with(replyStart) && line.ends_with(" 1");
}

std::optional<Event> readLayoutChange(std::string_view arguments) {
    const auto [id, layouts] = base::splitOnce(arguments, ' ');
    const auto [whole, rest] = base::splitOnce(layouts, ' ');
    const std::optional<int> window = parseId(id, '@');
    std::optional<Layout> layout = parseLayout(whole);
    std::optional<Layout> visible = parseLayout(base::splitOnce(rest, ' ').first);
    if (!window || !layout || !visible) {
        return SessionChanged{};
    }
    return LayoutChanged{*window, std::move(*layout), std::move(*visible)};
}

/// Gives nothing for a notification that is unknown or of no interest.
std::optional<Event> readNotification(std::string_view name, std::string_view arguments) {
    const auto [first, rest] = base::splitOnce(arguments, ' ');
    if (const std::optional<int> pane = parseId(first, '%')) {
        if (name == "%output") {
            return Output{*pane, unescape(rest)};
        }
        const std::size_t colon = rest.find(" : ");
        if (name == "%extended-output" && colon != std::string_view::npos) {
            return Output{*pane, unescape(rest.substr(colon + 3))};
        }
        if (name == "%pause") {
            return Paused{*pane};
        }
    }
    if (name == "%layout-change") {
        return readLayoutChange(arguments);
    }
    if (std::ranges::count(sessionNotifications, name) > 0) {
        return SessionChanged{};
    }
    return std::nullopt;
}

} // namespace

std::string unescape(std::string_view text) {
    const auto isOctal = [](char digit) { return digit >= '0' && digit <= '7'; };
    std::string bytes;
    bytes.reserve(text.size());
    for (std::size_t at = 0; (at = text.find('\\')) != std::string_view::npos;) {
        bytes += text.substr(0, at);
        const std::string_view digits = text.substr(at + 1, 3);
        const bool whole = digits.size() == 3 && std::ranges::all_of(digits, isOctal);
        bytes +=
            whole ? static_cast<char>((digits[0] & 3) << 6 | (digits[1] & 7) << 3 | (digits[2] & 7))
                  : '\\';
        text.remove_prefix(at + (whole ? 4 : 1));
    }
    bytes += text;
    return bytes;
}

Parser::Parser(std::string_view secret, std::size_t limit)
    : fenceStart_(fmt::format("start-{}", secret)), fenceEnd_(fmt::format("end-{}", secret)),
      limit_(limit) {}

std::string Parser::fenced(std::string_view command) const {
    return fmt::format("display-message -p {} ; {} ; display-message -p {}", fenceStart_, command,
                       fenceEnd_);
}

std::vector<Event> Parser::feed(std::string_view bytes) {
    std::vector<Event> events;
    if (stage_ == Stage::preamble) {
        bytes = readPreamble(bytes, events);
    }
    while (stage_ == Stage::protocol && !bytes.empty()) {
        const std::size_t end = std::min(bytes.find('\n'), bytes.size());
        if (replyBytes_ + held_.size() + end > limit_) {
            stage_ = Stage::ended;
            events.emplace_back(Exit{"tmux sent a line or a reply that is too long"});
            break;
        }
        held_ += bytes.substr(0, end);
        if (end == bytes.size()) {
            break;
        }
        bytes.remove_prefix(end + 1);
        std::string line = std::exchange(held_, {});
        // Each tty on the way may add a carriage return.
        line.resize(line.find_last_not_of('\r') + 1);
        readLine(line, events);
    }
    return events;
}

std::string_view Parser::readPreamble(std::string_view bytes, std::vector<Event>& events) {
    std::string text;
    const auto mayStart = [this] {
        return introducer.starts_with(held_) || (atLineStart_ && replyStart.starts_with(held_));
    };
    while (!bytes.empty() && held_ != introducer && held_ != replyStart) {
        held_ += bytes.front();
        bytes.remove_prefix(1);
        while (!mayStart()) {
            atLineStart_ = held_.front() == '\n';
            text += held_.front();
            held_.erase(0, 1);
        }
    }
    if (!text.empty()) {
        events.emplace_back(Preamble{std::move(text)});
    }
    if (held_ == introducer || held_ == replyStart) {
        held_.resize(held_ == introducer ? 0 : held_.size());
        stage_ = Stage::protocol;
        events.emplace_back(Started{});
    }
    return bytes;
}

void Parser::readLine(std::string_view line, std::vector<Event>& events) {
    if (reply_) {
        readReplyLine(line, events);
        return;
    }
    const auto [name, arguments] = base::splitOnce(line, ' ');
    if (line.starts_with(replyStart)) {
        guard_ = arguments;
        reply_ = Reply{.requested = startsRequestedReply(line)};
    } else if (name == "%exit") {
        stage_ = Stage::ended;
        events.emplace_back(Exit{std::string(arguments)});
    } else if (!line.empty() && !line.starts_with('%')) {
        events.emplace_back(StrayLine{std::string(line)});
    } else if (std::optional<Event> event = readNotification(name, arguments)) {
        events.push_back(std::move(*event));
    }
}

void Parser::readReplyLine(std::string_view line, std::vector<Event>& events) {
    const auto [name, arguments] = base::splitOnce(line, ' ');
    if (!inFence_ && (name == "%end" || name == "%error") && arguments == guard_) {
        reply_->failed = name == "%error";
        events.emplace_back(std::move(*reply_));
        reply_.reset();
        replyBytes_ = 0;
    } else if (!inFence_ && line == fenceStart_) {
        inFence_ = true;
    } else if (inFence_ && line == fenceEnd_) {
        closeFence();
    } else {
        reply_->lines.emplace_back(line);
        replyBytes_ += line.size() + sizeof(std::string);
    }
}

void Parser::closeFence() {
    inFence_ = false;
    // The fence holds the end of one reply, the whole of the wanted one, and the start of a third.
    // No line of a pane can come before the first start or after the last end.
    std::vector<std::string>& lines = reply_->lines;
    if (!lines.empty()) {
        guard_ = base::splitOnce(lines.back(), ' ').second;
    }
    const auto start = std::ranges::find_if(lines, startsRequestedReply);
    const std::string last = start == lines.end() ? "" : "%end " + start->substr(replyStart.size());
    lines.erase(lines.begin(), start == lines.end() ? start : start + 1);
    while (!lines.empty() && lines.back() != last) {
        lines.pop_back();
    }
    if (!lines.empty()) {
        lines.pop_back();
    }
}

} // namespace glass::tmux
