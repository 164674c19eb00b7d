"""Envelopes of moment and shear."""

import openpyxl
import pytest

import strandcli
from strandcli.loading.loader import Loader
from tests.support import beam, write

HEAD = "x (ft),moment (kip-ft)\n"


def member(folder, table, name="e.csv"):
    if table is not None:
        write(folder / "shared" / name, table)
    write(folder / "shared/_loads.toml", {"loads": {"envelope": name}})
    return str(write(folder / "m.toml", beam(extends="shared/_loads.toml")))


@pytest.mark.parametrize(
    "table",
    [
        "x (ft),moment (kip-ft),shear (kip)\n0,0,20\n12,100,5\n12,100,-5\n24,0,-20\n",
        "Strength I\n\nLocation;Mu;Vu\n[ft];[kip-ft];[kip]\n0;0;20\n12,0;100;5\n12;100;-5\n24,001;0;-20\n",
        "x (L),M max,V,_note\n0,0,20 kip,end\n0.5,1200 kip-in,5 k,\n0.5,100 kip-ft,-5 k,\n1,0,-20 k,\n",
    ],
)
def test_an_envelope_is_read_from_beside_the_file_that_names_it(tmp_path, table):
    loader = Loader()
    loaded = loader.load(member(tmp_path, table))
    file = str(tmp_path / "shared/e.csv")
    assert loaded.loads.envelope[:5] == (file, (0, 144, 144, 288), (0, 1200, 1200, 0), None, (20, 5, -5, -20))
    assert loaded.files[file].startswith(table[:5].encode()) and file in loader.files_read


@pytest.mark.parametrize(
    ("table", "line", "remedy"),
    [
        ("x (ft),moment (kip-ft),torsion\n0,0,0\n24,0,0\n", 1, "not one of"),
        ("x (ft),shear (kip)\n0,0\n24,0\n", 1, "missing"),
        ("x (ft),moment (kip)\n0,0\n24,0\n", 1, "unit of moment"),
        ("x (ft),moment (kip-ft)\nm,kip-ft\n0,0\n7,0\n", 1, "unit once"),
        ("x (ft),moment\n0,0\n24,5\n", 3, "needs a unit"),
        (HEAD + "0,0\n12,\n24,0\n", 3, "blank"),
        (HEAD + "0,0\n12,#REF!\n24,0\n", 3, "spreadsheet's error"),
        (HEAD + "0,0\n12,1,250\n24,0\n", 3, "no heading"),
        (HEAD + "0,0\n24,0\nMax,100\n", 4, "not a number"),
        (HEAD + "0,0\n25,0\n", 3, "off the member"),
        (HEAD + "0,0\n24,0\n" + HEAD + "0,0\n24,0\n", 5, "sort"),
        (HEAD + "12,100\n", 1, "two positions"),
        ("x,moment\nft,kip-ft\n", 1, "two positions"),
        ("x (ft),moment (kip-ft),moment_min (kip-ft)\n0,0,0\n24,-5,5\n", 3, "above moment"),
        (HEAD + "1,1\n" * 2001, None, "limit"),
        ("Station (ft),Mz (kip-ft)\n0,0\n12,150\n24,0\n\n" + HEAD + "0,0\n24,0\n", 2, "above the header"),
        (HEAD + "0,0\n8,990\n12,1.080\n16,990\n24,0\n", 4, "1080"),
        ("Girders 2,3\nx (ft)\tmoment (kip-ft)\n0\t0\n12\t1,250\n24\t0\n", 4, "1250"),
        (HEAD + "".join(f"{x},{m * x * (24 - x)}\n" for x in range(0, 25, 4) for m in (2, 1)), 5, "moment_min"),
    ],
    ids=range(19),
)
def test_nothing_is_passed_over(tmp_path, table, line, remedy):
    loader = Loader()
    with pytest.raises(strandcli.InputError) as caught:
        loader.load(member(tmp_path, table))
    (error,) = caught.value.errors
    assert error.file.endswith("e.csv") and error.file in loader.files_read
    assert error.line == line and remedy in error.message


def test_a_workbook_holds_one_envelope(tmp_path):
    file, book = member(tmp_path, None, "e.xlsx"), openpyxl.Workbook()
    with pytest.raises(strandcli.InputError, match="is not a file"):
        strandcli.load(file)
    for row in (["x (ft)", "moment (kip-ft)"], [0, 0], [24, 1.25]):
        book.active.append(row)
    book.save(tmp_path / "shared/e.xlsx")
    assert strandcli.load(file).loads.envelope.moment == (0, 15)
    book.copy_worksheet(book.active)
    book.save(tmp_path / "shared/e.xlsx")
    with pytest.raises(strandcli.InputError, match="more than one table"):
        strandcli.load(file)
