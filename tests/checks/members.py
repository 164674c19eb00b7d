"""Sound members that the tests of slips then spoil."""

import strandcli
from tests.support import beam, changed, write

LOADED = beam(prestress={"fpj": 200}, strands=[{"count": 4, "y": 9}], loads={"uniform": "1.5 kip/ft"}, bearing=6)
CANTILEVER = beam(kind="cantilever", supports=["12 ft"], strands=[{"count": 4, "y": 23}])
CORES = {"shape": "hollow-core", "width": 48, "height": 16, "cores": 3, "core_diameter": 12}
PLANK = changed(LOADED, kind="slab", section=CORES, strands=[{"count": 6, "y": 3}])


def warned(result):
    return {warning["code"] for warning in result["warnings"]}


def with_envelope(folder, member, rows):
    write(folder / "e.csv", "x (ft),moment (kip-ft),shear (kip)\n" + "".join("{},{},{}\n".format(*row) for row in rows))
    path = write(folder / "member.toml", member | {"loads": {"envelope": "e.csv"}})
    return strandcli.check(strandcli.load(path)).to_dict()
