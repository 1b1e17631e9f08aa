#include "graphics/regis/interpreter.hpp"

#include <utility>

namespace glass::graphics::regis {
namespace {

/// Parsing a byte of a macrograph takes about as long as writing this many pixels.
constexpr int costOfMacroByte = 32;

bool movesCursor(char command) {
    return command == 'P' || command == 'V' || command == 'C';
}

} // namespace

Interpreter::Interpreter(Settings settings)
    : reply_(std::move(settings.reply)), canvas_(settings.screen, settings.palette),
      pen_(canvas_, budget_),
      plotter_(pen_, budget_, {canvas_.bounds().width, canvas_.bounds().height}),
      text_(pen_, budget_, std::move(settings.glyphs)) {}

void Interpreter::begin(int mode) {
    if (mode % 2 != 0) {
        macros_.abandon();
        lexer_ = {};
        character(';');
    }
}

Progress Interpreter::feed(std::string_view bytes, std::int64_t enough) {
    const std::int64_t before = budget_.spent();
    std::size_t taken = 0;
    while (taken < bytes.size() && budget_.spent() - before < enough) {
        budget_.earn();
        take(bytes[taken++]);
    }
    return {taken, budget_.spent() - before};
}

void Interpreter::loadColours(const Palette& shared) {
    for (int number = 0; number < canvas_.registers(); ++number) {
        canvas_.setColour(number, shared[number]);
    }
}

void Interpreter::storeColours(Palette& shared) const {
    for (int number = 0; number < canvas_.registers(); ++number) {
        shared[number] = canvas_.colour(number);
    }
}

void Interpreter::take(char byte) {
    const auto [passes, call] = macros_.push(byte, lexer_.inString());
    if (passes) {
        if (const auto token = lexer_.push(byte)) {
            run(*token);
        }
    } else if (call >= 0 && !runningMacros_[call]) {
        // The body is looked up afresh for each byte, since running it may erase it.
        runningMacros_.set(call);
        // NOLINTNEXTLINE(modernize-loop-convert)
        for (std::size_t i = 0; i < macros_.body(call).size(); ++i) {
            if (!budget_.spend(costOfMacroByte)) {
                begin(1);
                break;
            }
            take(macros_.body(call)[i]);
        }
        runningMacros_.reset(call);
    }
}

void Interpreter::run(const Token& token) {
    if (command_ == 'L' && text_.load(token)) {
        return;
    }
    switch (token.kind) {
    case Token::Kind::character: character(token.text[0]); break;
    case Token::Kind::position: position(token.text); break;
    case Token::Kind::options: options(token.text); break;
    case Token::Kind::string:
        // Anywhere else a string is a comment.
        if (command_ == 'T') {
            plotter_.moveByPixels(
                text_.draw(token.text, plotter_.toScreen(plotter_.position()), lineStart_));
        }
    }
}

void Interpreter::beginCommand(char letter) {
    if (lastingControls_) {
        pen_.controls = *std::exchange(lastingControls_, std::nullopt);
    }
    command_ = letter;
    pen_.restartPattern();
    plotter_.beginCommand();
    text_.endLoad();
    lineStart_ = plotter_.toScreen(plotter_.position());
}

void Interpreter::character(char byte) {
    if (byte == ';') {
        beginCommand(0);
        plotter_.abandonSequences();
        ignored_ = 0;
    } else if (std::string_view("CFLPRSTVW").find(byte) != std::string_view::npos) {
        beginCommand(byte);
    } else if (const auto direction = pixelVector(byte)) {
        if (movesCursor(command_)) {
            plotter_.goTo(command_, plotter_.position() + plotter_.stepFor(*direction));
        } else if (command_ == 'S') {
            scroll(plotter_.stepFor(*direction));
        } else if (command_ == 'T') {
            plotter_.moveByPixels(text_.halfCell(*direction));
        }
    } else if (byte != ',') {
        ignored_ = byte;
        if (byte >= 'A' && byte <= 'Z') {
            beginCommand(0); // An unknown command's arguments must not go to the previous one.
        }
    }
}

void Interpreter::position(std::string_view text) {
    if (movesCursor(command_)) {
        plotter_.goTo(command_, parsePosition(text, plotter_.position()));
    } else if (command_ == 'S') {
        scroll(parsePosition(text));
    } else if (command_ == 'T') {
        text_.setSpacing(plotter_.toPixels(parsePosition(text)).clamped());
    }
}

void Interpreter::options(std::string_view text) {
    if (command_ == 'F') {
        fill(text);
        return;
    }
    if (command_ == 'W') {
        writeOptions(text);
        return;
    }
    for (const Option& option : parseOptions(text)) {
        if (option.name == 'W') {
            lastingControls_ = lastingControls_.value_or(pen_.controls);
            writeOptions(option.nested);
        } else if (command_ == 'P' && option.name == 'P') {
            canvas_.writeToPage(option.integer() == 1 ? 1 : 0);
        } else if (movesCursor(command_)) {
            plotter_.setOption(command_, option);
        } else if (command_ == 'S') {
            screenOption(option);
        } else if (command_ == 'T') {
            text_.setOption(option);
        } else if (command_ == 'R' && reply_ && budget_.spend(Budget::perByte)) {
            reply_(report(option) + '\r');
        }
    }
}

void Interpreter::fill(std::string_view commands) {
    const WriteControls before = pen_.controls;
    plotter_.beginFill();
    command_ = 0;
    for (const Token& token : tokenise(commands)) {
        if (!budget_.spend(1)) {
            break;
        }
        run(token);
        if (!movesCursor(command_) && command_ != 'W') {
            command_ = 0;
        }
    }
    plotter_.endFill();
    beginCommand('F');
    pen_.controls = before;
}

/// Nothing that a program has sent is ever repeated to it, so the names of alphabets and the
/// bodies of macrographs are reported as empty.
std::string Interpreter::report(const Option& option) const {
    const auto pair = [](auto first, auto second) {
        return std::to_string(first) + ',' + std::to_string(second);
    };
    switch (option.name) {
    case 'P': {
        const auto [x, y] = nearestPixel(plotter_.position());
        return '[' + pair(x, y) + ']';
    }
    case 'M':
        if (option.nested.size() == 1 && option.nested[0] >= 'A' && option.nested[0] <= 'Z') {
            return "@=" + option.nested + "@;";
        }
        return '"' + pair(macros_.freeSpace(), macroStorage) + '"';
    case 'L': return 'A' + std::to_string(text_.alphabetBeingLoaded()) + "\"\"";
    case 'E': return '"' + pair(ignored_ != 0 ? 1 : 0, int{ignored_}) + '"';
    default: return {};
    }
}

} // namespace glass::graphics::regis
