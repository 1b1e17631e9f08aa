"""What the actions of a translation table do."""
import os
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import pytest
from Xlib import X, XK
from Xlib.protocol import event

from harness import PROGRAM, XTERM, wait_for, wait_until

PLAIN = ("-profile", "xterm", "-class", "Bare", "-geometry", "40x6")


def bound(launch, *actions, options=(), resources=(), **start):
    """A terminal with the actions on F1, F2 and so on, or on the event that stands before one."""
    lines = [action if action.startswith("<") else f"<Key>F{number}: {action}"
             for number, action in enumerate(actions, 1)]
    lines += ['<Key>Menu: string("<end>")', "<Key>Pause: print()"]
    return launch.puppet(*PLAIN, *options, **start, resources=[
        "*VT100.translations: #override " + " \\n ".join(lines), *resources])


def sent(terminal, *keys):
    terminal.press(*keys, "Menu")
    return terminal.puppet.read_until("<end>").decode()


def only_file(folder, pattern):
    return wait_until(lambda: [path for path in folder.glob(pattern) if path.stat().st_size])[0]


MODE_SWITCHES = {
    "set-appcursor": 1, "set-autowrap": 7, "set-cursorblink": 13, "set-allow132": 40,
    "set-cursesemul": 41, "set-marginbell": 44, "set-reversewrap": 45, "set-altscreen": 47,
    "set-appkeypad": 66, "set-backarrow": 67, "set-scroll-on-tty-output": 1010,
    "set-scroll-on-key": 1011, "set-utf8-mode": 1020, "set-num-lock": 1035,
    "meta-sends-escape": 1036, "delete-is-del": 1037, "alt-sends-escape": 1039,
    "set-keep-selection": 1040, "set-select": 1041, "set-bellIsUrgent": 1042,
    "set-pop-on-bell": 1043, "set-keep-clipboard": 1044, "set-jumpscroll": -4,
    "set-titeInhibit": -1046}

# What is asked, or pressed, and the answers with the switch on and off.
OTHER_SWITCHES = {
    "set-autolinefeed": ("Return", "\r\n", "\r"),
    "set-old-function-keys": ("F4", "\033[14~", "\033OS"),
    "set-hp-function-keys": ("F4", "\033s", "\033OS"),
    "set-sco-function-keys": ("F4", "\033[P", "\033OS"),
    "set-sun-function-keys": ("F4", "\033[227z", "\033OS"),
    "set-tcap-function-keys": ("Up", "\033OA", "\033[A"),
    "set-sun-keyboard": ("Home", "\033[1~", "\033[H"),
    "allow-color-ops": ("\033]10;?\a", "\033]10;rgb:0000/0000/0000\a", ""),
    "allow-font-ops": ("\033]50;?\a", "\033]50;fixed\a", ""),
    "allow-tcap-ops": ("\033P+q436F\033\\", "\033P1+r436F=323536\033\\", ""),
    "allow-window-ops": ("\033]2;a\a\033[21t", "\033]la\033\\", ""),
    "allow-send-events": ("\033]10;?\a", "", "\033]10;rgb:0000/0000/0000\a"),
}


def switch_keys(names):
    """Gives each switch a letter: alone for on, with Shift for off and with Ctrl to toggle."""
    letters = dict(zip(names, "abcdefghijklmnopqrstuvwxyz"))
    return letters, [f"{modifier}<Key>{letter}: {name}({wish})" for name, letter in letters.items()
                     for modifier, wish in (("Shift", "off"), ("Ctrl", "toggle"), ("", "on"))]


def with_switches(launch, names, *resources):
    letters, lines = switch_keys(names)
    return letters, bound(launch, "<Key>F12: ignore() \\n " + " \\n ".join(lines),
                          resources=["*locale: false", "*utf8: true", *resources])


def test_switches_of_modes(launch):
    letters, terminal = with_switches(launch, MODE_SWITCHES)
    for name, mode in MODE_SWITCHES.items():
        for modifier, on in (("shift+", False), ("", True), ("ctrl+", False), ("ctrl+", True)):
            sent(terminal, modifier + letters[name])
            report = terminal.puppet.ask(f"\033[?{abs(mode)}$p").decode()
            assert report == f"\033[?{abs(mode)};{1 if on == (mode > 0) else 2}$y", name


def test_other_switches(launch):
    letters, terminal = with_switches(launch, OTHER_SWITCHES)
    for name, (probe, when_on, when_off) in OTHER_SWITCHES.items():
        for modifier, expected in (("", when_on), ("shift+", when_off), ("ctrl+", when_on),
                                   ("ctrl+", when_off)):
            sent(terminal, modifier + letters[name])
            answer = (terminal.puppet.ask(probe).decode() if probe.startswith("\033")
                      else sent(terminal, probe))
            assert answer == expected, name
        if name.startswith("allow"):
            sent(terminal, letters[name] if when_on else "shift+" + letters[name])


def test_switches_of_titles_mouse_and_controls(launch):
    terminal = bound(launch, "allow-title-ops(off)", "allow-mouse-ops(off)",
                     "set-8-bit-control(on)", resources=["*allowWindowOps: true"])
    terminal.puppet.sync("\033]2;日\a\033[?1000h")
    sent(terminal, "F1", "F2")
    assert terminal.puppet.ask("\033]2;other\a\033[21t").decode() == "\033]l日\033\\"
    terminal.click((0, 0))
    assert sent(terminal) == ""
    terminal.press("F3", "Up")
    terminal.puppet.expect(b"\x9bA")


def test_utf8_titles_in_an_8_bit_terminal(launch):
    terminal = bound(launch, "set-utf8-title(off)", resources=["*utf8Title: true"],
                     env={"LANG": "C"})
    for title in ("é", "Ã©"):
        terminal.puppet.sync("\033]2;é\a")
        wait_for(terminal.title, title)
        sent(terminal, "F1")


def test_resets(launch):
    terminal = bound(launch, "soft-reset()", "hard-reset()", "clear-saved-lines()",
                     "scroll-to(begin)", "scroll-forw(1,line)")
    terminal.puppet.sync("".join(f"{row}\r\n" for row in range(10)) + "\033[?1h")
    assert sent(terminal, "F1", "Up") == "\033[A"
    assert terminal.text() == "5\n6\n7\n8\n9"
    sent(terminal, "F2")
    assert terminal.text() == ""
    printed = terminal.folder / "printed"
    for keys, first in ((["F4", "F5"], "1"), (["F3", "F4"], "")):
        printed.write_bytes(b"")
        sent(terminal, *keys, "Pause")
        wait_until(lambda: printed.read_text().endswith("\f"))
        assert printed.read_text().split("\n")[0] == first


def test_typing_actions(launch):
    terminal = bound(
        launch, 'string("a b") string(0x1b)', 'interpret("\\033[6n")', "keymap(debug)",
        "<Key>x: insert-eight-bit()", "<Key>y: insert() insert-seven-bit()",
        resources=['*VT100.debugKeymap.translations: <Key>n: string("next") \\n '
                   "<Key>F4: keymap(None)"])
    assert sent(terminal, "F1", "F2", "x", "y") == "a b\033\033[1;1Røyy"
    assert sent(terminal, "n", "F3", "n", "F4", "n") == "nnextn"


@pytest.mark.x11
def test_selecting_at_the_cursor(launch, server):
    terminal = bound(launch, "select-cursor-start()", "select-cursor-extend()",
                     "select-cursor-end(PRIMARY)", "start-cursor-extend()", "select-set(SECONDARY)",
                     "copy-selection(CLIPBOARD)", resources=["*multiClickTime: 0"])
    terminal.puppet.sync("one two three\r")
    for column, keys in ((1, ["F1"]), (4, ["F2", "F3", "F5"]), (8, ["F4", "F3", "F6"])):
        terminal.puppet.sync(f"\033[{column}G")
        sent(terminal, *keys)
    wait_for(lambda: [server.selection(name) for name in ("SECONDARY", "CLIPBOARD")],
             ["one", "one two"])


def test_pointer_actions_report_without_the_selections_bindings(launch):
    terminal = bound(launch, "<BtnDown>: pointer-button()", "<Motion>: pointer-motion()",
                     resources=["*omitTranslation: select"])
    terminal.point_at((0, 0))
    terminal.puppet.sync("\033[?1002;1006h")
    terminal.drag((0, 0), (1, 2))
    terminal.puppet.expect("\033[<0;1;1M\033[<32;3;2M\033[<0;3;2m")


def test_editor_buttons(launch):
    terminal = bound(launch, "<Btn1Down>: dired-button()", "<Btn3Down>: vi-button()",
                     "<Btn2Up>: readline-button()")
    terminal.puppet.sync("\033[4H$ 日本 text")
    for cell, button, expected in (
            ((1, 5), 1, "\030\033G%!"), ((0, 5), 3, "\033\020\020\020"), ((3, 0), 3, ""),
            ((5, 5), 3, "\033\016\016"), ((3, 4), 2, "\033[D" * 6), ((1, 4), 2, "")):
        terminal.click(cell, button)
        assert sent(terminal) == expected


def test_readline_modes(launch, server):
    server.offer_selection(b"a\nb")
    terminal = bound(launch, resources=["*multiClickTime: 0"])
    terminal.puppet.sync("$ one two\033[?2001h")
    terminal.click((0, 6))
    assert sent(terminal) == "\033[D" * 3
    terminal.puppet.sync("\033[?2001l\033[?2002;2006h")
    terminal.click((0, 7), 2)
    terminal.puppet.expect("\033[D\033[Da\nb")
    terminal.puppet.sync("\033[?2002;2006l\033[?2005h")
    terminal.click((0, 7), 2)
    terminal.puppet.expect("\026a\026\r\026b")


@pytest.mark.parametrize("program", [PROGRAM, XTERM], ids=["glassterm", "xterm"])
@pytest.mark.parametrize("end", [4, 5, 6])
def test_readline_mode_deletes_just_the_selection(launch, program, end):
    terminal = launch.puppet("-class", "Bare", program=program, resources=[
        '*VT100.translations: #override <Key>Menu: string("<end>")', "*multiClickTime: 60000"])
    terminal.puppet.sync("$ one two\033[?2003h")
    terminal.click((0, 2))
    terminal.click((0, end), 3, times=2)
    assert sent(terminal) == "\033[D" * (9 - end) + "\177" * (end - 2)


def test_words_complete_from_the_screen_and_the_history(launch):
    terminal = bound(launch, "dabbrev-expand()", options=["-geometry", "12x2"])
    terminal.puppet.sync("alpine\r\nbeta     alpé alpé\r\nal-x\r\n$ al")
    assert sent(terminal, *["F1"] * 4) == "-x\177\177pé\177\177pine\177\177\177\177-x"
    assert sent(terminal, "F1", "z", "F1") == "-xz-x"
    terminal.puppet.sync(" ")
    assert sent(terminal, "F1", "F1") == "al\177\177$"
    terminal.puppet.sync("nothing")
    assert sent(terminal, "F1") == ""


def test_formats_are_typed_without_the_texts_controls(launch, server):
    terminal = bound(launch, 'insert-formatted("[%s|%t|%r|%S %T %R|%%|%x]", PRIMARY)',
                     '<Btn3Down>: insert-selectable("%s %P %p %V %v.", "regex b[a-z]+")',
                     'insert-selectable("%s", line)')
    server.offer_selection(b" a\033b \n")
    terminal.press("F1")
    terminal.puppet.expect("[ a b \n|a b| a b|6 3 4|%|%x]")
    terminal.puppet.sync("\r\nsay \033[1;31mbold\033[0;4m!")
    terminal.click((1, 5), 3)
    assert sent(terminal, "F3") == "bold 2;5 2;9 1;31 4.say bold!\n"


@pytest.mark.parametrize("action", ['exec-formatted("{}", PRIMARY)', 'exec-selectable("{}", line)'])
def test_text_is_one_argument_of_a_command(launch, server, home, action):
    text = "it's \"$(a)\"; b %s\n"
    (home / "work").mkdir()
    script = home / "record"
    script.write_text("#!/bin/sh\nprintf '<%s>' \"$@\" > part; mv part arguments\n")
    script.chmod(0o700)
    terminal = bound(launch, action.format(f"{script} 'two words' -x%t '%s'"))
    terminal.puppet.sync(f"\033]7;file://{home}/work\a{text[:-1]}")
    server.offer_selection(text.encode())
    terminal.press("F1")
    assert only_file(home, "work/arguments").read_text() == f"<two words><-x{text[:-1]}><{text}>"


def test_new_terminal_inherits_settings_but_not_the_command(launch, home):
    (home / "report").write_text('echo "$TERM $(stty size)" > part; mv part said\n')
    terminal = bound(launch, "spawn-new-terminal(-e, sh, report)",
                     options=["-tn", "vt220", "-hold", "-l", "-lf", "log"])
    terminal.press("F1")
    assert only_file(home, "said").read_text() == "vt220 6 40\n"
    children = Path(f"/proc/{terminal.process.pid}/task/{terminal.process.pid}/children")
    wait_for(lambda: len(children.read_text().split()), 1)
    terminal.request_close()


@pytest.mark.parametrize("inhibit, expected", [("false", "USR1\nALRM"), ("true", "USR1")])
def test_signals_go_to_the_program(launch, home, inhibit, expected):
    line = ("trap 'echo ALRM' ALRM; trap 'echo USR1' USR1; kill -USR1 $$; "
            "until read -r line; do :; done; echo done; exec cat")
    terminal = launch.start(command=["sh", "-c", "stty -echo; " + line], resources=[
        f"*signalInhibit: {inhibit}",
        "*VT100.translations: #override <Key>Pause: print() \\n <Key>F1: send-signal(alrm)"])
    terminal.wait_for_text("USR1")
    terminal.press("F1", "Return")
    wait_for(terminal.text, expected + "\ndone")


def test_a_break_interrupts_the_job(launch, home):
    terminal = launch.start(command=["sh", "-c", "stty -isig; touch ready; exec cat"],
                            resources=["*VT100.translations: #override <Key>F1: send-break()"])
    wait_until((home / "ready").exists)
    terminal.press("F1")
    assert terminal.wait_for_exit() == 0


@pytest.mark.parametrize("action", ["quit()", "send-signal(hup)"])
def test_held_window_closes(launch, action):
    terminal = bound(launch, action, options=["-hold"])
    terminal.puppet.exit()
    children = Path(f"/proc/{terminal.process.pid}/task/{terminal.process.pid}/children")
    wait_for(children.read_text, "")
    terminal.press("F1")
    assert terminal.wait_for_exit() == 0


def test_logging_is_switched(launch, home):
    terminal = bound(launch, "set-logging(toggle)", options=["-lf", "log"])
    for word in ("before", "during", "after"):
        terminal.puppet.sync(word)
        sent(terminal, "F1")
    assert (home / "log").read_text().split("\033")[0] == "during"
    assert "after" not in (home / "log").read_text()


def test_printing_to_files(launch, home):
    terminal = bound(launch, "print-immediate()", "print-redir()", resources=[
        "*printFileImmediate: page", "*printModeImmediate: 1", "*printOptsImmediate: 4"])
    terminal.puppet.sync("normal\033[?47h\r\033[1malternate\033[?47l")
    sent(terminal, "F1", "F2")
    text = only_file(home, "page.*").read_text()
    assert "\033[0;1malternate" in text and "normal" not in text
    terminal.puppet.write("for the printer\033[4i")
    assert only_file(terminal.folder, "printed").read_text() == "for the printer"


def test_output_is_not_redirected_to_a_printer_that_is_not_there(launch):
    terminal = bound(launch, "print-redir(on)",
                     resources=["*printerCommand:", "*printerControlMode: 2"])
    sent(terminal, "F1")
    assert terminal.puppet.ask("ab\033[6n") == b"\033[1;3R"
    assert "there is no printerCommand" in terminal.errors()


@pytest.mark.x11
def test_commands_get_the_display_that_was_chosen(launch, server, home):
    name = server.environment["DISPLAY"]
    terminal = bound(launch, options=["-display", name], env={"DISPLAY": None},
                     resources=['*notifyCommand: echo "$DISPLAY" > said; :'])
    terminal.puppet.write("\033]9;done\a")
    assert only_file(home, "said").read_text() == name + "\n"


def test_a_keymap_names_its_unknown_actions(launch):
    terminal = bound(launch, "keymap(a)", resources=["*aKeymap.translations: <Key>n: qiut()"])
    sent(terminal, "F1")
    assert "vt100.aKeymap.translations: there is no action qiut()" in terminal.errors()


@pytest.mark.parametrize("action, suffix", [("dump-html()", "xhtml"), ("dump-svg()", "svg")])
def test_dumps_are_well_formed_and_private(launch, home, action, suffix):
    (home / "login").mkdir()
    terminal = bound(launch, action, options=["-ls"], env={"HOME": str(home / "login")})
    terminal.puppet.sync("\033[1;31m<b>&日\033[m plain \033[8msecret")
    sent(terminal, "F1")
    dump = only_file(home / "login", f"xterm.*.{suffix}")
    styles = {element.text: element.get("style", "")
              for element in ElementTree.parse(dump).iter()}
    assert "#ff0000" in styles["<b>&日"] and "bold" in styles["<b>&日"]
    assert "#000000" in styles[" plain "]
    assert "secret" not in dump.read_text()
    assert os.stat(dump).st_mode & 0o777 == 0o600


def test_selecting_with_other_buttons(launch, server):
    terminal = bound(launch, "<Btn3Down>: select-start()", "<Btn1Down>: start-extend()",
                     "<BtnUp>: select-end(SECONDARY)", "insert-selection(SECONDARY)")
    terminal.puppet.sync("one two")
    terminal.click((0, 1), 3)
    terminal.click((0, 5), 1)
    terminal.press("F4")
    terminal.puppet.expect("ne t")


@pytest.mark.parametrize("actions", [
    "visual-bell()", "set-visual-bell(on) bell()", "set-reverse-video(on)", "secure()"])
def test_colours_are_exchanged(launch, actions):
    terminal = bound(launch, actions, resources=["*visualBellDelay: 60000"])
    wait_for(lambda: terminal.background((3, 3)), (255, 255, 255))
    terminal.press("F1")
    wait_for(lambda: terminal.background((3, 3)), (0, 0, 0))


@pytest.mark.x11
def test_redrawing_mends_the_window(launch):
    terminal = bound(launch, "redraw()")
    terminal.puppet.sync("\033[44m\033[2J")
    wait_for(lambda: terminal.background((3, 3)), (0, 0, 238))
    black = terminal.window.create_gc(foreground=0, subwindow_mode=X.IncludeInferiors)
    terminal.window.fill_rectangle(black, *terminal.cell_box((3, 3))[:2], 50, 20)
    assert terminal.background((3, 3)) == (0, 0, 0)
    terminal.press("F1")
    wait_for(lambda: terminal.background((3, 3)), (0, 0, 238))


@pytest.mark.x11
def test_iconifying_and_coming_back(launch, servers):
    terminal = bound(launch, "iconify()", "deiconify()",
                     server=servers(window_manager=True), resources=["*allowSendEvents: true"])
    terminal.press("F1")
    wait_for(terminal.is_mapped, False)
    root = terminal.server.root
    terminal.window.send_event(event.KeyPress(
        time=0, root=root, window=terminal.window, child=0, same_screen=1, root_x=0, root_y=0,
        event_x=0, event_y=0, state=0,
        detail=terminal.server.connection.keysym_to_keycode(XK.XK_F2)))
    wait_for(terminal.is_mapped, True)


@pytest.mark.parametrize("action, output, resources", [
    ("allow-bold-fonts(off)", "\033[1mM", []),
    ("set-font-linedrawing(on)", "\033(0a", []),
    ("set-font-doublesize(off)", "\033#6M", []),
    ("set-utf8-fonts(off)", "M", ["*utf8Fonts.font: 9x15"])])
def test_font_switch_changes_the_picture(launch, action, output, resources):
    terminal = bound(launch, action, resources=resources)
    terminal.puppet.sync(f"\033[?25l{output}\033[2H\033[41m ")
    wait_for(lambda: terminal.background((1, 0)), (205, 0, 0))
    before = terminal.screenshot().tobytes()
    terminal.press("F1")
    wait_until(lambda: terminal.screenshot().tobytes() != before)


@pytest.mark.x11
def test_font_of_two_widths_is_packed(launch, server, home):
    name = "-test-duo-medium-r-normal--8-80-75-75-p-50-iso8859-1"
    glyphs = "".join(f"STARTCHAR c{code}\nENCODING {code}\nSWIDTH 500 0\nDWIDTH {width} 0\n"
                     "BBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n"
                     for code, width in ((ord("W"), 5), (ord("i"), 5), (ord("æ"), 10)))
    (home / "duo.bdf").write_text(
        f"STARTFONT 2.1\nFONT {name}\nSIZE 8 75 75\nFONTBOUNDINGBOX 10 8 0 -2\n"
        f"STARTPROPERTIES 2\nFONT_ASCENT 6\nFONT_DESCENT 2\nENDPROPERTIES\nCHARS 3\n{glyphs}"
        "ENDFONT\n")
    (home / "fonts.dir").write_text(f"1\nduo.bdf {name}\n")
    usual = server.connection.get_font_path()
    server.connection.set_font_path([str(home), *usual])
    launch.callback(server.connection.set_font_path, usual)
    server.connection.sync()
    assert launch.start("-fn", name).cell_size() == (5, 8)
    terminal = bound(launch, "set-font-packed(toggle)", options=["-fn", name],
                     resources=["*forcePackedFont: false"])
    assert terminal.cell_size() == (10, 8)
    terminal.press("F1")
    wait_for(terminal.cell_size, (5, 8))
    terminal.press("F1")
    wait_for(terminal.cell_size, (10, 8))
