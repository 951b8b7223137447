"""The Python of the README and the manual runs, and every public name is described."""

import inspect
import re
from pathlib import Path

import pytest

import rafter

TOP = Path(__file__).parents[3]
# A block that is followed by one of text must print that.
BLOCK = re.compile(r"```python\n(.*?)```(?:\n\n```text\n(.*?)```)?", re.DOTALL)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_blocks_run(page: str, capsys: pytest.CaptureFixture[str]) -> None:
    blocks = BLOCK.findall((TOP / page).read_text(encoding="utf-8"))
    assert blocks
    names: dict[str, object] = {}
    for code, expected in blocks:
        exec(code, names)
        assert expected in (capsys.readouterr().out, "")


@pytest.mark.parametrize("name", rafter.__all__)
def test_names_are_described(name: str) -> None:
    thing = getattr(rafter, name)
    manual = (TOP / "docs/python.md").read_text(encoding="utf-8")
    if inspect.isfunction(thing):
        members = list(inspect.signature(thing).parameters)
        assert re.findall(r"^ +(\w+): ", thing.__doc__, re.MULTILINE) == members
    else:
        members = [each for each in vars(thing) if not each.startswith("_")]
    assert [each for each in [name, *members] if not re.search(rf"`[^`\n]*\b{each}\b", manual)] == []
