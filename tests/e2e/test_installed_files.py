"""What comes with the program, as the build's "share" target makes it."""
import os
import re
import subprocess
from pathlib import Path

import pytest
from PIL import Image

from harness import PROGRAM, wait_for, wait_until

pytestmark = pytest.mark.windowless

SOURCE = Path(__file__).resolve().parents[2] / "share"
MADE = Path(PROGRAM).parent / "share"


def output(*command, **env):
    """Nothing may be said on standard error."""
    result = subprocess.run(command, capture_output=True, text=True, env={**os.environ, **env})
    assert (result.returncode, result.stderr) == (0, ""), result.stdout
    return result.stdout


def options_in_help(*options):
    usages = re.findall(r"^  ((?:[-+][\w-]+(?:, )?)+)", output(PROGRAM, "-help", *options), re.M)
    return {option for usage in usages for option in usage.split(", ")}


def test_manual_has_every_option_resource_and_action():
    page = output("groff", "-man", "-t", "-ww", "-Tutf8", "-P-cbou", str(MADE / "glassterm.1"))
    words = set(re.findall(r"[-+]?[\w.-]*\w", page))
    reference = (SOURCE.parent / "docs/reference.md").read_text()
    names = set(re.findall(r"^\| `(\w[\w.-]*)[`(]", reference, re.M))
    options = (options_in_help() | options_in_help("-profile", "xwsh")) - {"-S"}
    assert len(names) > 400 and len(options) > 200
    assert (names | options) - words == set()
    assert not re.search(r"@\w+@", page)
    assert max(map(len, page.splitlines())) <= 80


@pytest.mark.x11
def test_desktop_file_and_icons_match_the_window(terminal):
    entry = SOURCE / "glassterm.desktop"
    assert output("desktop-file-validate", str(entry)) == ""
    assert f"\nStartupWMClass={terminal.window.get_wm_class()[1]}\n" in entry.read_text()
    icons: list[int] = wait_until(lambda: terminal.property("_NET_WM_ICON"))
    while icons:
        end = 2 + icons[0] * icons[1]
        pixels = Image.open(MADE / f"icon-{icons[0]}.png").getdata()
        assert [a << 24 | r << 16 | g << 8 | b for r, g, b, a in pixels] == icons[2:end]
        icons = icons[end:]


def test_appstream_data_is_valid():
    [file] = SOURCE.glob("*.metainfo.xml")
    report = subprocess.run(["appstreamcli", "validate", "--no-net", file], text=True,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout
    assert re.search("Validation (was successful|failed: warnings)", report), report
    # Newer versions want a home page, and the project has none.
    assert set(re.findall(r"^[EW]: \S+ (\S+)", report, re.M)) <= {"url-homepage-missing"}


def test_example_configuration_is_right_with_every_line_in_use(launch, home):
    text = re.sub(r"^!(?=GlassTerm|    )", "", (SOURCE / "resources.example").read_text(),
                  flags=re.M)
    (home / ".config/glassterm").mkdir(parents=True)
    (home / ".config/glassterm/resources").write_text(text)
    env = {"TERMINFO": str(MADE / "terminfo")}
    check = launch.spawn("-check", env=env)
    assert (check.wait_for_exit(), check.errors()) == (0, ""), check.output()

    terminal = launch.spawn("-ut", "-e", "sh", "-c", "echo $TERM $(stty size) > seen", env=env)
    assert (terminal.wait_for_exit(), terminal.errors()) == (0, "")
    assert (home / "seen").read_text() == "glassterm 30 100\n"


# Completions

START_UP = {
    "bash": (".bashrc", "PS1='ready> '; source /usr/share/bash-completion/bash_completion",
             ".local/share/bash-completion/completions/{}"),
    "zsh": (".zshrc", "PS1='ready> '; fpath+=~/functions; autoload compinit; compinit -uD",
            "functions/_glassterm"),
    "fish": (".config/fish/config.fish", """
        set fish_greeting; set fish_autosuggestion_enabled 0
        function fish_prompt; echo 'ready> '; end""", ".config/fish/completions/{}.fish"),
}
COMPLETED = {
    "glassterm -them\temb\t": "glassterm -theme ember",
    "glassterm +ligat\t": "glassterm +ligatures",
    "glassterm -ls -profile uxt\t": "glassterm -ls -profile uxterm",
    "glassterm -T x -flow hard\t": "glassterm -T x -flow hardware",
    "glassterm -lf some-l\t": "glassterm -lf some-log",
    "glassterm -bg papayaw\t": "glassterm -bg PapayaWhip",
    "glassterm -en KOI8-T\t-hold": "glassterm -en KOI8-T -hold",
    "glassterm -fa Fira\t": r"glassterm -fa Fira\ Code",
    "glassterm -xrm '*saveLi\t": "glassterm -xrm '*saveLines:",
    "glassterm -e sha512s\tsome-l\t": "glassterm -e sha512sum some-log",
    "glassterm -profile xwsh -nosen\t": "glassterm -profile xwsh -nosend",
    "xwsh -keym\tsome-l\t": "xwsh -keymap some-log",
}


@pytest.mark.parametrize("shell", START_UP)
def test_completions(launch, home, shell):
    start_up, text, completion = START_UP[shell]
    # Without the last, fish would read all manual pages in the background.
    for file in start_up, completion, "bin/", ".local/share/fish/generated_completions/":
        (home / os.path.dirname(file)).mkdir(parents=True, exist_ok=True)
    (home / start_up).write_text(text)
    (home / "some-log").touch()
    for name in "glassterm", "xwsh":
        (home / completion.format(name)).write_text((MADE / f"completion.{shell}").read_text())
        (home / "bin" / name).symlink_to(PROGRAM)
    terminal = launch.start(command=[shell], env={
        "skip_global_compinit": "1", "PATH": f"{home}/bin:/usr/bin:/bin"})
    for typed, completed in COMPLETED.items():
        wait_for(terminal.text, "ready>")
        terminal.type(typed)
        wait_until(lambda: terminal.text().startswith(f"ready> {completed}"), terminal.text)
        terminal.press("Control_L+u")


# terminfo


def capabilities():
    entry = output("infocmp", "-1x", "glassterm", TERMINFO=str(MADE / "terminfo"))
    return re.findall(r"^\t(\w+)=", entry, re.M)


def tput(name, *parameters):
    return subprocess.check_output(["tput", "-T", "glassterm", name, *map(str, parameters)],
                                   env={**os.environ, "TERMINFO": str(MADE / "terminfo")})


def test_terminfo_agrees_with_what_the_terminal_reports(launch):
    terminal = launch.puppet("-tn", "glassterm", env={"TERMINFO": str(MADE / "terminfo")})
    terminal.puppet.sync(tput("smkx"))
    compared = set()
    for name in capabilities():
        reply = terminal.puppet.ask(f"\033P+q{name.encode().hex()}\033\\")
        if known := re.match(rb"\033P1\+r\w+=(\w+)", reply):
            assert bytes.fromhex(known[1].decode()) == tput(name), name
            compared.add(name)
    keys = {name for name in capabilities() if name.startswith("k")}
    assert compared >= (keys - {"kmous", "kxIN", "kxOUT"}) | {"Smulx", "Sync", "Hls", "Ms", "Se"}


def test_terminfo_does_what_it_says(terminal):
    puppet = terminal.puppet
    puppet.write(tput("cup", 2, 3) + tput("setrgbb", 1, 2, 3) + tput("rep", ord("x"), 4))
    assert terminal.lines()[2] == "   xxxx"
    wait_for(lambda: terminal.background((2, 4)), (1, 2, 3))
    styles = tput("sgr0") + tput("Smulx", 3) + tput("Setulc", 0x040506) + tput("Smol")
    report = puppet.ask(styles + b"\033P$qm\033\\")
    assert set(report[5:-3].split(b";")) == {b"0", b"4:3", b"53", b"58:2::4:5:6"}
    assert puppet.ask(tput("Sync", 1) + b"\033[?2026$p" + tput("Sync", 2)) == b"\033[?2026;1$y"

    puppet.ask(tput("fe"))
    terminal.server.connection.set_input_focus(0, 0, 0)
    terminal.server.connection.sync()
    puppet.expect(tput("kxOUT"))
    terminal.focus()
    puppet.expect(tput("kxIN"))
