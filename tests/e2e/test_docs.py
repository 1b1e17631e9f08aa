"""The manual hangs together, and its examples are right."""
import re
import textwrap
from pathlib import Path

import pytest

pytestmark = pytest.mark.windowless

ROOT = Path(__file__).resolve().parents[2]
README = ROOT / "README.md"
PAGES = [README, *sorted(ROOT.glob("docs/*.md"))]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def links(page):
    """Each as a file, and an anchor that may be empty."""
    text = re.sub(r"`[^`\n]*`", "", prose(page))
    for target in re.findall(r'(?:\]\(|src=")([^)":]+)[)"]', text):
        path, _, anchor = target.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


def anchors(page):
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-")
            for title in re.findall(r"^#+ (.*)", prose(page), re.M)}


def test_links_resolve():
    assert [f"{page.name}: {file.name}#{anchor}" for page in PAGES for file, anchor in links(page)
            if not file.is_file() or (anchor and anchor not in anchors(file))] == []


def test_the_readme_leads_to_every_page_and_every_image_is_shown():
    assert set(PAGES) - {file for file, _ in links(README)} == {README}
    shown = {file for page in PAGES for file, _ in links(page)}
    assert set(ROOT.glob("docs/images/*")) - shown == set()


def test_files_that_pages_and_comments_name_exist():
    named = {name for page in PAGES for name in re.findall(
        r"`((?:src|tests|scripts|bench|tools)/[a-z0-9_./-]*[a-z/])[` ]", page.read_text())}
    named |= {name for pattern in ("src/**/*.?pp", "tools/**/*.?pp", "scripts/*", "tests/**/*.py")
              for file in ROOT.glob(pattern) if file.is_file()
              for name in re.findall(r"docs/[\w-]+\.md", file.read_text())}
    assert len(named) > 10
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_examples_of_resources_pass_the_check(launch, home):
    blocks = [textwrap.dedent(fenced or indented) for page in PAGES for fenced, indented in
              re.findall(r"^```\w*\n(.*?)^```|\n\n((?:    [^\n]*\n)+)", page.read_text(),
                         re.M | re.S)]
    examples = [block for block in blocks if re.match(r"(!.*\n)?(GlassTerm|XWsh|\*)\S+:", block)]
    assert len(examples) > 5
    for example in examples:
        (home / ".Xdefaults").write_text(example)
        check = launch.spawn("-check", "-profile", "xwsh" if "XWsh" in example else "glassterm")
        assert (check.wait_for_exit(), check.errors()) == (0, ""), example + check.output()
