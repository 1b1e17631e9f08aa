"""scripts/install and scripts/package, in a clone that is deleted before their results are run.

It is one test, so that there is one build. The compiler's cache, which scripts/test has filled,
leaves little more than the linking. Nothing outside the test's folder and that cache changes."""
import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

pytestmark = pytest.mark.x11

ROOT = Path(__file__).resolve().parents[2]
EVERYWHERE = [
    "bin/glassterm", "bin/xwsh", "share/applications/glassterm.desktop",
    "share/metainfo/invalid.glassterm.glassterm.metainfo.xml",
    "share/icons/hicolor/48x48/apps/glassterm.png", "share/terminfo/g/glassterm",
    "share/bash-completion/completions/glassterm", "share/bash-completion/completions/xwsh",
    "share/fish/vendor_completions.d/glassterm.fish", "share/fish/vendor_completions.d/xwsh.fish",
    "share/glassterm/resources.example", "share/glassterm/glassterm.terminfo",
    "share/doc/glassterm/docs/reference.md",
    *(f"share/glassterm/shell-integration/glassterm.{shell}" for shell in ("bash", "zsh", "fish"))]


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout.strip()


def clone_working_tree(home):
    """By way of a repository of its own, so that what is not yet committed is tested too."""
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@glassterm.invalid"]
    env = {"PATH": os.environ["PATH"], "HOME": str(home)}
    origin = home / "origin.git"
    run(*git, "init", "--bare", origin, env=env)
    for command in ["add", "."], ["commit", "-m", "Test"]:
        run(*git, "--git-dir", origin, "--work-tree", ROOT, *command, cwd=ROOT, env=env)
    run(*git, "clone", origin.as_uri(), home / "clone", env=env)
    return home / "clone"


def building_environment(home, clone):
    """The scripts would install a missing package, which must fail the test instead."""
    (home / "refusals").mkdir()
    for name in "sudo", "apt-get":
        (home / "refusals" / name).symlink_to("/bin/false")
    return {**os.environ, "HOME": str(home), "PATH": f"{home}/refusals:{os.environ['PATH']}",
            "CMAKE_CXX_COMPILER_LAUNCHER": "ccache", "CCACHE_BASEDIR": str(clone),
            "CCACHE_DIR": os.environ.get("CCACHE_DIR", str(ROOT / "build/ccache"))}


def check_window(launch, program, window_class, term):
    """With -T and -e, as Debian's policy describes them for an x-terminal-emulator."""
    terminal = launch.start("-T", "a title", program=str(program), command=[
        "sh", "-c", 'echo "$TERM $0,$1."; read -r line; echo "read $line"; cat', "two words", "-T"])
    terminal.wait_for_text(f"{term} two words,-T.")
    terminal.type("keys\n")
    terminal.wait_for_text("read keys")
    assert (terminal.title(), terminal.window.get_wm_class()[1]) == ("a title", window_class)
    assert terminal.errors() == ""


def check_prefix(launch, prefix, zsh_folder):
    files = [*EVERYWHERE, f"share/zsh/{zsh_folder}/_glassterm"]
    assert [file for file in files if not (prefix / file).is_file()] == []
    check_window(launch, prefix / "bin/glassterm", "GlassTerm", "xterm-256color")
    check_window(launch, prefix / "bin/xwsh", "XWsh", "iris-ansi")
    for page in "glassterm", "xwsh":
        [file] = prefix.glob(f"share/man/man1/{page}.1*")
        assert "replaces xterm" in run("gzip", "--decompress", "--force", "--stdout", file)


def check_xterm_step(launch, prefix):
    """The command that the README gives, with another folder for /usr/local/bin."""
    [step] = re.findall(r"^sudo (ln -s .*?/xterm)", (ROOT / "README.md").read_text(), re.M)
    first = launch.home / "first"
    first.mkdir()
    env = {"PATH": f"{first}:{prefix}/bin:/usr/bin:/bin"}
    run("sh", "-c", step.replace("/usr/local/bin", str(first)), env=env)
    assert run("xterm", "-version", env=env).startswith("glassterm ")
    check_window(launch, first / "xterm", "XTerm", "xterm")


def check_script_installation(launch, prefix):
    check_prefix(launch, prefix, "site-functions")
    check_xterm_step(launch, prefix)
    entry = prefix / "share/applications/glassterm.desktop"
    assert run("desktop-file-validate", entry) == ""
    [command] = re.findall(r"^Exec=(.*)", entry.read_text(), re.M)
    assert shlex.split(command) == [str(prefix / "bin/glassterm")]

    run(prefix / "share/glassterm/uninstall")
    assert sorted(prefix.rglob("*")) == [prefix / "bin", prefix / "bin/other"]


def check_package(launch, package):
    run("lintian", "--fail-on", "error", "--allow-root", package)
    assert run("dpkg-deb", "--field", package, "Provides") == "x-terminal-emulator"
    assert "libfcft" in run("dpkg-deb", "--field", package, "Depends")

    root = launch.home / "root"
    for folder in "var/lib/dpkg/alternatives", "var/log", "etc/alternatives":
        (root / folder).mkdir(parents=True)
    dpkg = ["dpkg", f"--root={root}", f"--log={root}/log", "--force-not-root", "--force-depends",
            "--force-script-chrootless", "--path-include=*"]
    env = {"PATH": "/usr/sbin:/usr/bin:/sbin:/bin"}
    run(*dpkg, "--install", package, env=env)
    check_prefix(launch, root / "usr", "vendor-completions")
    files = {f"/{path.relative_to(root)}" for path in root.glob("usr/**/*") if not path.is_dir()}
    assert files & set(run("dpkg-query", "--listfiles", "xterm").splitlines()) == set()

    choice = root / "etc/alternatives/x-terminal-emulator"
    assert os.readlink(choice) == "/usr/bin/glassterm"
    assert os.readlink(f"{choice}.1.gz") == "/usr/share/man/man1/glassterm.1.gz"
    # The real links lead out of this root.
    (launch.home / choice.name).symlink_to(root / "usr/bin/glassterm")
    check_window(launch, launch.home / choice.name, "GlassTerm", "xterm-256color")

    run(*dpkg, "--purge", "glassterm", env=env)
    assert [path for path in root.glob("[ue]*/**/*") if not path.is_dir()] == []


def test_installed_programs_run_without_the_checkout(launch, home):
    clone = clone_working_tree(home)
    env = building_environment(home, clone)
    prefix = home / "a prefix"
    (prefix / "bin").mkdir(parents=True)
    (prefix / "bin/other").touch()
    run(clone / "scripts/install", "--prefix", "a prefix", cwd=home, env=env)
    # Once more, as for an upgrade.
    run(clone / "scripts/install", "--prefix=~/a prefix", env=env)
    package = shutil.move(run(clone / "scripts/package", env=env), home)
    shutil.rmtree(clone)

    check_script_installation(launch, prefix)
    check_package(launch, package)
