"""Encodings, logs, the child's surroundings, and the ways in which the terminal ends."""
import os
import pty
import signal
import time
import tty
from pathlib import Path

import pytest

from harness import PROGRAM, wait_until
from harness.desktop import NO_DISPLAY


def first_file(folder, pattern):
    return wait_until(lambda: list(folder.glob(pattern)))[0]


@pytest.mark.parametrize("options, language, codec, text", [
    (["-en", "ISO-8859-2"], "C", "iso8859_2", "żółć"),
    (["-lc"], "de_DE.ISO-8859-15@euro", "iso8859_15", "5 €"),
    ([], "ru_RU.KOI8-R", "koi8_r", "привет"),
    ([], "ja_JP.eucJP", "euc_jp", "日本語"),
    ([], "ko_KR.EUC-KR", "euc_kr", "한글"),
    (["-en", "Shift_JIS"], "C.UTF-8", "cp932", "表示\\~"),
    ([], "zh_CN.GB18030", "gb18030", "中文😀"),
    ([], "zh_TW.Big5", "big5", "許功蓋"),
    (["-profile", "xterm"], "zh_CN.GB2312", "gb2312", "中文"),
    (["-profile", "xterm", "-lc"], "C", "latin_1", "été"),
    (["-profile", "xterm", "-u8"], "C", "utf_8", "été"),
])
def test_encoding_holds_both_ways(launch, server, options, language, codec, text):
    terminal = launch.puppet(*options, env={"LANG": language})
    for byte in text.encode(codec):
        terminal.puppet.write(bytes([byte]))
    assert terminal.text() == text
    server.offer_selection(text.encode())
    terminal.press("shift+Insert")
    terminal.puppet.expect(text.encode(codec))


def test_keys_and_raw_reports_under_an_encoding(launch, server):
    server.set_layout("ru")
    terminal = launch.puppet("-en", "KOI8-R", "-geometry", "170x5", "-fn", "5x7")
    terminal.puppet.write("\033[?1000h\033 G\033[5n")
    terminal.puppet.expect(b"\x9b0n")
    terminal.press("Cyrillic_ya", "Up")
    terminal.click((0, 162))
    terminal.puppet.expect(b"\xd1\x9bA\x9bM \xc3!\x9bM#\xc3!")


def test_wide_chars_lets_programs_choose_utf8(launch):
    terminal = launch.puppet("-profile", "xterm", "-wc", env={"LANG": "C"})
    terminal.puppet.sync("é\033%Gé")
    assert terminal.text() == "Ã©é"


def test_locale_filter_runs_the_program(launch, home):
    script = home / "filter"
    script.write_text('#!/bin/sh\necho "$XTERM_FILTER $*" > arguments\n')
    script.chmod(0o700)
    assert launch.spawn("-ut", "-lcc", str(script), "-en", "KOI8-R", "-e", "/bin/true", "x"
                        ).wait_for_exit() == 0
    assert (home / "arguments").read_text() == f"{script} -encoding KOI8-R -- /bin/true x\n"


@pytest.mark.parametrize("options, pattern", [
    (["-lf", "log"], "log"), (["-lf", "|cat > part; mv part piped"], "piped"),
    ([], "Xterm.log.*"), (["-ls"], "login/Xterm.log.*")])
def test_log_has_the_output(launch, home, options, pattern):
    (home / "login").mkdir()
    terminal = launch.spawn("-ut", "-l", *options, "-e", "printf", "\\033[1mtext",
                            env={"HOME": str(home / "login")})
    assert terminal.wait_for_exit() == 0
    assert first_file(home, pattern).read_text() == "\033[1mtext"


@pytest.mark.parametrize("inhibit, logged", [("false", "text"), ("true", "")])
def test_log_to_standard_output(launch, inhibit, logged):
    terminal = launch.spawn("-ut", "-xrm", f"*logInhibit: {inhibit}", "-l", "-lf", "-",
                            "-e", "printf", "text")
    assert (terminal.wait_for_exit(), terminal.output()) == (0, logged)


def test_programs_cannot_start_or_name_a_log(launch, home):
    terminal = launch.puppet("-lf", "log")
    terminal.puppet.sync("\033]46;other\a\033[?46htext")
    assert not (home / "log").exists() and not (home / "other").exists()


def test_stalled_reader_of_the_log_stalls_nothing(launch, home):
    os.mkfifo(home / "pipe")
    with open(os.open(home / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        terminal = launch.puppet("-l", "-lf", "pipe")
        output = b"\033[m" * 50_000
        terminal.puppet.sync(output)
        os.set_blocking(reader.fileno(), True)
        assert reader.read(len(output)) == output


def test_inherited_pty(launch, backend):
    master, slave = pty.openpty()
    tty.setraw(slave)
    with open(slave, "r+b", buffering=0) as line:
        terminal = launch.start(f"-S{os.ttyname(slave)}/{master}", pass_fds=[master])
        os.close(master)
        assert int(line.readline(), 16) == (terminal.window.id if backend == "x11" else 0)
        line.write(b"from outside")
        terminal.wait_for_text("from outside")
        terminal.type("typed\n")
        wait_until(lambda: line.read(1) == b"\r")
    assert terminal.wait_for_exit() == 0


@pytest.mark.x11
def test_waiting_for_the_window(launch, home):
    terminal = launch.start("-wf", "-nomap", command=["sh", "-c", "stty size > a; mv a size"],
                            focus=False)
    terminal.resize(columns=50, rows=9)
    assert not (home / "size").exists()
    terminal.window.map()
    terminal.server.connection.sync()
    assert first_file(home, "size").read_text() == "9 50\n"


def test_console_that_is_not_ours_is_refused(launch):
    if os.getuid() == 0:
        # Through a descriptor, as that user may not be able to reach the build.
        with open(PROGRAM, "rb") as file:
            terminal = launch.spawn("-ut", "-C", "-e", "true", user="nobody",
                                    program=f"/proc/self/fd/{file.fileno()}",
                                    pass_fds=[file.fileno()])
    elif os.path.exists("/dev/console") and os.stat("/dev/console").st_uid == os.getuid():
        pytest.skip("this would take the machine's console")
    else:
        terminal = launch.spawn("-ut", "-C", "-e", "true")
    assert terminal.wait_for_exit() == 0
    assert "/dev/console is not yours" in terminal.errors()


@pytest.mark.parametrize("resources, variable, value", [
    (["*colorTerm: 24bit"], "COLORTERM", "24bit"), ([], "SHELL", None),
    (["*validShells: # mine\\n /usr/bin/env"], "SHELL", "/usr/bin/env")])
def test_environment_follows_the_settings(launch, home, resources, variable, value):
    options = [word for line in resources for word in ("-xrm", line)]
    terminal = launch.spawn(*options, "-ut", "-l", "-lf", "-", env={"SHELL": "/usr/bin/env"})
    assert terminal.wait_for_exit() == 0
    assert dict(line.split("=", 1) for line in terminal.output().splitlines()
                if line).get(variable) == value


@pytest.mark.parametrize("arguments, environment, status, message", [
    (["-no-such-option"], {}, 1, "unknown option -no-such-option"),
    (["-geometry"], {}, 1, "needs a value"),
    (["-Sab77"], {}, 1, "does not name an open descriptor"),
    ([], NO_DISPLAY, 1, "DISPLAY"),
    (["-ut", "-e", "false"], {}, 0, ""),
    (["-version"], NO_DISPLAY, 0, ""),
    (["-help"], NO_DISPLAY, 0, "")])
def test_exit_status(launch, arguments, environment, status, message):
    terminal = launch.spawn(*arguments, env=environment)
    assert terminal.wait_for_exit() == status
    assert message in terminal.errors()


def test_signal_hangs_up_on_the_program(launch, home):
    terminal = launch.start(command=["sh", "-c", "trap 'touch gone' HUP; echo ready; read -r a"])
    terminal.wait_for_text("ready")
    terminal.process.send_signal(signal.SIGTERM)
    assert first_file(home, "gone").exists()
    assert terminal.wait_for_exit() == signal.SIGTERM


def test_screen_is_printed_when_the_server_goes(launch, new_server, home):
    with new_server(size="640x480") as doomed:
        named = launch.puppet("-geometry", "20x2", server=doomed, resources=[
            "*printFileOnXError: last", "*printModeOnXError: 2", "*printOptsOnXError: 8"])
        named.puppet.sync("\033[31mold\r\nnew\r\n")
        switched = launch.puppet(server=doomed, resources=[
            "*VT100.translations: #override <Key>a: print-on-error() insert()"])
        switched.puppet.sync("words")
        switched.press("a")
        switched.puppet.expect("a")
    assert (named.wait_for_exit(), switched.wait_for_exit()) == (84, 84)
    history = first_file(home, "last.*").read_text()
    assert "31mold" in history and "new" not in history
    assert first_file(home, "XTermError.*").read_text().strip() == "words"


@pytest.mark.x11
def test_selection_timeout(launch, server):
    owner = server.root.create_window(0, 0, 1, 1, 0, 0)
    owner.set_selection_owner(server.atom("PRIMARY"), 0)
    terminal = launch.puppet("-selectionTimeout", "1")
    terminal.press("shift+Insert")
    start = time.monotonic()
    wait_until(lambda: "has stopped answering" in terminal.errors())
    owner.destroy()
    assert time.monotonic() - start < 4.5


@pytest.mark.x11
def test_synchronous_requests_are_each_awaited(launch):
    def writes(option):
        terminal = launch.puppet(option)
        terminal.puppet.sync("\033[41m ")
        wait_until(lambda: terminal.background((0, 0)) != terminal.background((5, 5)))
        counts = Path(f"/proc/{terminal.process.pid}/io").read_text()
        return int(counts.split("syscw:")[1].split()[0])
    assert writes("-synchronous") > writes("+synchronous") + 20
