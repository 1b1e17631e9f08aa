#include "vt/dispatch/dispatcher.hpp"

#include "base/strings.hpp"
#include "vt/controls/rendition.hpp"
#include "vt/parser/sgr_cache.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace glass::vt {

void Dispatcher::followDialect() {
    if (state_.dialect != nullptr) {
        table_.overlay(state_.dialect->controls());
    }
}

void Dispatcher::escape(const Sequence& sequence) {
    call(state_.parser.vt52 ? table_.find(ControlKind::vt52, sequence.id)
                            : table_.findEscape(sequence.id),
         sequence);
}

[[gnu::noinline]] void Dispatcher::remember(SequenceKey key, const Sequence& sequence) {
    if (table_.find(ControlKind::csi, sequence.id) != usualSgr_) {
        return;
    }
    if (const std::optional<PenChange> change = penChangeOf(sequence)) {
        state_.sgrCache.add(key, *change);
    }
}

void Dispatcher::executeOther(char code) {
    single_.id = static_cast<unsigned char>(code);
    call(table_.find(ControlKind::c0, single_.id), single_);
}

void Dispatcher::beginString(StringKind kind, const Sequence& introducer) {
    stringKind_ = kind;
    string_ = introducer;
    if (kind == StringKind::dcs) {
        const Control* control = table_.find(ControlKind::dcs, introducer.id);
        if (control == nullptr || control->streams) {
            openStream(control);
        }
    }
}

void Dispatcher::openStream(const Control* control) {
    stringKind_ = StringKind::ignored;
    call(control, string_);
    receiver_ = std::move(state_.openedString);
}

std::size_t Dispatcher::putString(std::string_view bytes) {
    if (stringKind_ == StringKind::apc) {
        openStream(table_.find(ControlKind::apc, sequenceId(bytes.substr(0, 1))));
        return 1;
    }
    if (receiver_) {
        return receiver_->put(bytes);
    }
    if (stringKind_ == StringKind::ignored) {
        return bytes.size();
    }
    payload_ += bytes;
    const bool clipboard = stringKind_ == StringKind::osc && payload_.starts_with("52;");
    const auto usualLimit = static_cast<std::size_t>(state_.options.longestString);
    if (payload_.size() > (clipboard ? longestClipboardString : usualLimit)) {
        stringKind_ = StringKind::ignored;
    }
    return bytes.size();
}

void Dispatcher::endString(StringEnd end) {
    if (const OpenedString receiver = std::move(receiver_)) {
        receiver->end(end != StringEnd::cancelled);
    }
    const std::string payload = std::exchange(payload_, {});
    string_.payload = payload;
    string_.endedByBell = end == StringEnd::bell;
    if (end == StringEnd::cancelled) {
        return;
    }
    if (stringKind_ == StringKind::osc) {
        finishOsc();
    } else if (stringKind_ == StringKind::dcs) {
        call(table_.find(ControlKind::dcs, string_.id), string_);
    }
}

void Dispatcher::finishOsc() {
    const std::string_view text = string_.payload;
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    if (digits > 0 && (digits == text.size() || text[digits] == ';')) {
        const int number = base::parseInteger(text.substr(0, digits)).value_or(-1);
        string_.id = std::min(static_cast<SequenceId>(number), Control::letterOsc);
        string_.payload = base::splitOnce(text, ';').second;
    } else if (digits == 0 && !text.empty()) {
        string_.id = Control::letterOsc + static_cast<unsigned char>(text[0]);
        string_.payload = text.substr(text.substr(1).starts_with(';') ? 2 : 1);
    } else {
        return;
    }
    call(table_.find(ControlKind::osc, string_.id), string_);
}

} // namespace glass::vt
