"""A large batch is worked a chunk at a time, and gives what its members give alone."""

import json

from strandcli.batch.workers import LARGE_BATCH
from tests.support import beam, cli, write


def members(folder, rows):
    schedule = write(folder / "s.csv", "mark,length (ft)\n" + "".join(rows))
    result = cli("check", schedule, "--base", write(folder / "_base.toml", beam()), "--json", "--jobs", "1")
    return [member | {"line": None} for member in json.loads(result.stdout)["members"]]


def test_a_bad_row_in_a_chunk_keeps_its_place_and_spoils_no_other(tmp_path):
    rows = [f"B{i},{(24, 8, -1)[i % 3]}\n" for i in range(LARGE_BATCH + 1)]
    large = members(tmp_path, rows)
    assert [member["verdict"] for member in large] == ["pass", "fail", "error"] * 67
    assert large[-3:-1] == members(tmp_path, rows[-3:-1])
