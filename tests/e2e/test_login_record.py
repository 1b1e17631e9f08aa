"""utmp and wtmp. A script stands in for libutempter's helper, which would write the system's."""

import subprocess

import pytest

from harness import wait_for

REDIRECTION = """
#include <stdlib.h>
#include <utempter.h>
__attribute__((constructor)) static void redirect(void) { utempter_set_helper(getenv("HELPER")); }
"""


@pytest.fixture(scope="module")
def redirection(tmp_path_factory):
    library = tmp_path_factory.mktemp("utempter") / "redirection.so"
    subprocess.run(["g++", "-shared", "-fPIC", "-o", library, "-x", "c", "-", "-lutempter"],
                   input=REDIRECTION.encode(), check=True)
    return str(library)


@pytest.fixture
def log_in(launch, home, redirection):
    """Starts a terminal, and returns it and a function that reads the helper's calls."""
    helper, records = home / "helper", home / "records"
    helper.write_text(f'#!/bin/sh\necho "$@" $(readlink /proc/self/fd/0) >> {records}\n')
    helper.chmod(0o700)
    records.touch()

    def start(*options, **keywords):
        terminal = launch.puppet(
            *options, resources=["*utmpInhibit: false"], **keywords,
            env={"LD_PRELOAD": redirection, "HELPER": str(helper),
                 "ASAN_OPTIONS": "verify_asan_link_order=0"})
        return terminal, lambda: records.read_text().replace("/pts/", "/").splitlines()

    return start


@pytest.mark.parametrize("whole_display", [True, False])
def test_record_lasts_as_long_as_the_child(log_in, server, whole_display):
    terminal, calls = log_in("-hold", "-xrm", f"*utmpDisplayId: {whole_display}")
    added = f"add {server.environment.get('DISPLAY', '') if whole_display else ''} /dev/ptmx"
    wait_for(calls, [added])
    terminal.puppet.exit()
    wait_for(calls, [added, "del /dev/ptmx"])


def test_record_goes_with_the_server(log_in, new_server):
    with new_server() as server:
        terminal, calls = log_in(server=server)
        wait_for(lambda: len(calls()), 1)
    terminal.wait_for_exit()
    assert calls()[1:] == ["del /dev/ptmx"]


def test_ut_makes_no_record(log_in):
    quiet, _ = log_in("-ut")
    usual, calls = log_in()
    wait_for(lambda: len(calls()), 1)
    for terminal in (quiet, usual):
        terminal.puppet.exit()
        terminal.wait_for_exit()
    assert [call.split()[0] for call in calls()] == ["add", "del"]
