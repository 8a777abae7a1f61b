"""The folders of the runtime include each other in the order that development.md lists them."""

import re

from programs import ROOT


def test_each_folder_includes_only_those_above_it():
    text = (ROOT / "docs/development.md").read_text()
    listed = re.findall(r"(\w+)/ ", text[text.index("\nruntime/\n") : text.index("\nsupport/")])
    folders = {path.name for path in (ROOT / "runtime").iterdir() if path.is_dir()}
    assert set(listed) == folders - {"examples"}
    for place, folder in enumerate(listed):
        for source in (ROOT / "runtime" / folder).rglob("*.?pp"):
            included = set(re.findall(r'#include "runtime/(\w+)/', source.read_text()))
            assert included <= set(listed[: place + 1]), source
