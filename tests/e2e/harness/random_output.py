"""Random runs of text and control functions, for comparing terminals."""
import random
from typing import Callable

Step = Callable[[], str]


class RandomOutput:
    """Each topic gives the kinds of step that it adds to the common ones."""

    TOPICS = ("layout", "character_sets", "protection", "wide_characters", "reverse_wrap")

    def __init__(self, seed: int, columns: int, rows: int) -> None:
        self._random = random.Random(seed)
        self._columns = columns
        self._rows = rows

    def case(self, topic: str) -> list[str]:
        steps = self._common() + getattr(self, topic)()
        return [self._random.choice(steps)() for _ in range(self._random.randint(3, 25))]

    def _any(self, *choices: object) -> str:
        return str(self._random.choice(choices))

    def _number(self, most: int) -> str:
        return self._any("", 0, 1, 2, self._random.randint(1, most),
                         self._random.randint(1, most + 3))

    def _row(self) -> str:
        return self._number(self._rows)

    def _column(self) -> str:
        return self._number(self._columns)

    def _box(self) -> str:
        """The first corner is always given, as xterm misplaces a default one in origin mode."""
        top, left = (self._random.randint(1, most + 1) for most in (self._rows, self._columns))
        return f"{top};{left};{self._row()};{self._column()}"

    def _text(self, alphabet: str = "abcdefghijklmnop  ") -> str:
        return "".join(self._random.choices(alphabet, k=self._random.randint(1, self._columns)))

    def _common(self) -> list[Step]:
        return [
            self._text, self._text, self._text,
            lambda: self._any("\r", "\n", "\r\n", "\b", "\t", "\033D", "\033E", "\033M", "\033H"),
            lambda: self._any("\0337", "\0338", "\033[g", "\033[3g", "\033[r"),
            lambda: f"\033[{self._row()};{self._column()}H",
            lambda: f"\033[{self._row()}{self._any(*'ABEFdeLMS')}",
            lambda: f"\033[{self._column()}{self._any(*'CDG`aIZ@PX')}",
            lambda: f"\033[{self._any('', 0, 1, 2)}{self._any(*'JKK')}",
            lambda: f"\033[{self._row()};{self._row()}r",
            lambda: f"\033[{self._any(20, '?6', '?1049')}{self._any(*'hl')}",
        ]

    def _pens_and_modes(self) -> list[Step]:
        return [
            lambda: f"\033[{self._any(0, 0, 1, 4, 5, 7, 22, 24, 27, 31, 34, 39, 42, 49)}m",
            lambda: f"\033[{self._any(4, '?7')}{self._any(*'hl')}",
        ]

    def layout(self) -> list[Step]:
        return self._pens_and_modes() + [
            lambda: f"\033[{self._random.randint(1, self._rows)}T",
            self._text,
            lambda: f"\033[?69h\033[{self._column()};{self._column()}s",
            lambda: self._any("\0336", "\0339", "\033[?69l"),
            lambda: f"\033[{self._column()}" + self._any("'}", "'~", " @", " A"),
            lambda: self._any(f"\033[{self._random.randint(33, 126)};{self._box()}$x",
                              f"\033[{self._box()}$z"),
        ]

    def character_sets(self) -> list[Step]:
        return self._pens_and_modes() + [
            lambda: self._text("#@[]^`{|}~ajklmqx"),
            lambda: f"\033{self._any(*'()*+')}{self._any(*'00B')}",
            lambda: f"\033{self._any(*'-./')}A",
            lambda: f"\033{self._any(*'NO')}{self._text('jklm')}",
            lambda: self._any("\016", "\017", "\033n", "\033o"),
        ]

    def protection(self) -> list[Step]:
        """Only DEC's kind: xterm loses ISO's after a scroll."""
        return self._pens_and_modes() + [
            lambda: f"\033[{self._any('', 0, 1, 1, 1, 2)}\"q",
            lambda: f"\033[?{self._any('', 0, 1, 2)}{self._any(*'JKK')}",
            lambda: f"\033[{self._box()}${{",
        ]

    def wide_characters(self) -> list[Step]:
        """Without pens and modes, as xterm has ways of its own with half a character."""
        return [lambda: self._text("漢字かなＡ한aé "), lambda: self._text("漢字"),
                lambda: self._any("x\u0301", "e\u0301",  "q\u0323\u0307")]

    def reverse_wrap(self) -> list[Step]:
        """Only within text that wrapped: patch 383 changed what happens elsewhere."""
        def back_up() -> str:
            text = self._text() + self._text()
            count = self._random.randint(1, len(text))
            start = f"\033[r\033[{self._row()};{self._column()}H\033[?7;45h"
            return start + text + self._any("\b" * count, f"\033[{count}D") + "\033[?45l"
        return self._pens_and_modes() + [back_up]
