import json
import re
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT, beam, worst, write


def test_the_manuals_example_is_a_whole_code_in_one_file(tmp_path):
    manual = (ROOT / "docs" / "contributing.md").read_text(encoding="utf-8")
    (example,) = [block for block in re.findall(r"```python\n(.*?)```", manual, re.DOTALL) if "CODE =" in block]
    shutil.copytree(ROOT / "strandcli", tmp_path / "strandcli")
    write(tmp_path / "strandcli" / "codes" / "example.py", example)
    write(tmp_path / "beam.toml", beam(code="as-3600-2018", bearing=6, loads={"live": "1 kip/ft"}))
    command = [sys.executable, "-m", "strandcli", "check", "beam.toml", "--json"]
    (result,) = json.loads(subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout)["members"]
    flexure = worst(result, "flexure")
    assert (result["governs"], flexure["details"]["phi"]) == ("as-3600-2018", 0.8)
    assert flexure["demand"] == pytest.approx((1.1 * 0.4 + 1.3) * 24**2 / 8)
