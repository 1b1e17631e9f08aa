"""What the compiler is told in a packager's build. Nothing is compiled but CMake's own checks."""
import json
import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Shared, so that the libraries are looked for only once."""
    return tmp_path_factory.mktemp("build")


def configure(folder, build_type, flags=""):
    """The words of the commands that compile main.cpp, and that link the program."""
    environment = {name: value for name, value in os.environ.items() if "FLAGS" not in name}
    subprocess.run(["cmake", "-S", ROOT, "-B", folder, "-G", "Ninja", "-U", "GLASSTERM_*",
                    "-U", "HAVE_STATIC_RUNTIME", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
                    f"-DCMAKE_BUILD_TYPE={build_type}", f"-DCMAKE_CXX_FLAGS={flags}"],
                   env=environment, check=True)
    units = json.loads((folder / "compile_commands.json").read_text())
    compiling = next(unit["command"] for unit in units if "/glassterm.dir/" in unit["command"])
    commands = subprocess.check_output(["ninja", "-C", folder, "-t", "commands", "glassterm"])
    return compiling.split(), commands.decode().splitlines()[-1].split()


def macros(words):
    """The compiler's macros under those options, which must draw no warning."""
    options = [word for word in words if re.match("-[DUOf]|-Wp,", word)]
    text = subprocess.check_output(["c++", "-Werror", *options, "-dM", "-E", "-xc++", os.devnull])
    return dict(re.findall(r"#define (\w+) (.*)", text.decode()))


@pytest.mark.parametrize("build_type", ["", "None", "RelWithDebInfo", "Release"])
def test_every_build_but_debug_is_hardened_and_allows_warnings(folder, build_type):
    compiling, linking = configure(folder, build_type)
    defined = macros(compiling)
    assert {"__OPTIMIZE__", "__SSP_STRONG__", "__PIE__"} <= defined.keys()
    assert int(defined["_FORTIFY_SOURCE"]) >= 2
    assert "-Werror" not in compiling
    assert {"-pie", "-Wl,-z,relro,-z,now,-z,noexecstack"} <= set(linking)
    assert build_type == "Release" or "-static-libstdc++" not in linking


@pytest.mark.parametrize("build_type, fortify", [
    ("None", "-D_FORTIFY_SOURCE=3"), ("Release", "-Wp,-U_FORTIFY_SOURCE,-D_FORTIFY_SOURCE=3")])
def test_a_packagers_flags_win(folder, build_type, fortify):
    compiling, _ = configure(folder, build_type, f"-Os -fstack-protector-all -fno-lto {fortify}")
    defined = macros(compiling)
    assert {"__OPTIMIZE_SIZE__", "__SSP_ALL__"} <= defined.keys()
    assert defined["_FORTIFY_SOURCE"] == "3"
    assert "-flto=auto" not in compiling


def test_the_cpp_library_is_linked_in_only_where_it_can_be(folder, tmp_path):
    assert "-static-libstdc++" in configure(folder, "Release")[1]
    # The compiler runs each of its stages through this, as on a system without the static library.
    wrapper = tmp_path / "wrapper"
    wrapper.write_text('#!/bin/sh\ncase "$*" in *"-Bstatic -lstdc++"*) exit 1; esac\nexec "$@"\n')
    wrapper.chmod(0o755)
    assert "-static-libstdc++" not in configure(folder, "Release", f"-wrapper {wrapper}")[1]
