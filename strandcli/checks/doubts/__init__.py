"""Warnings about inputs that are valid, but that look like a slip or would flatter the member."""

from collections.abc import Iterator

from strandcli.analysis.study import Study
from strandcli.checks.doubts.actions import action_doubts
from strandcli.checks.doubts.envelope import envelope_doubts
from strandcli.checks.doubts.layout import layout_doubts
from strandcli.checks.doubts.materials import material_doubts
from strandcli.checks.doubts.service_tension import service_tension_doubts
from strandcli.problems import Caution


def doubts(study: Study) -> Iterator[Caution]:
    yield from study.losses.cautions
    yield from layout_doubts(study.member)
    yield from action_doubts(study)
    yield from envelope_doubts(study.member)
    yield from service_tension_doubts(study)
    yield from material_doubts(study.member)
