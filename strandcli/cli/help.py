"""The layout of --help: commands and options in groups, nothing cut short, and examples."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from itertools import takewhile
from typing import TYPE_CHECKING, Any

from typer.core import TyperCommand, TyperGroup

from strandcli.cli.paths import filled_in
from strandcli.output.safe_text import report_error

if TYPE_CHECKING:
    from typer._click import Context, HelpFormatter

_DECISIVE = ("--base", "--code", "--governs")
COMMAND_GROUPS = {
    "Design": "init check suggest sweep report",
    "Look up": "methods sections schema",
    "Research": "accuracy fit measure",
}
OPTION_GROUPS = {
    "Input": "--base --exclude --members-only --source --kind",
    "Calculation": "--vary --change --every-method --model --method --governs --code --strict --plateau --length",
    "Strand and concrete": "--size --stress --area --fci",
    "Output": "--explain --full --units --format --json --output --plot --per-diameter",
}
EXAMPLES = {
    "": ("init beam.toml", "check beam.toml", "report beam.toml --output calc.pdf"),
    "init": ("init plank.toml --kind slab --units SI",),
    "check": (
        "check beam.toml --explain",
        'check members --exclude "draft*" --strict',
        "check schedule.csv --base _plant.toml --output results.xlsx",
    ),
    "suggest": ("suggest beam.toml", "suggest beam.toml --change debond --output mended.toml"),
    "sweep": ("sweep beam.toml --vary strands.1.count=1:3:1",),
    "report": ("report beam.toml --output calc.pdf",),
    "methods": ("methods", "methods buckner-1995"),
    "sections": ("sections", "sections Tx46 --units SI"),
    "schema": ("schema > member.schema.json",),
    "accuracy": ("accuracy", "accuracy --method aci-318-19 --plot aci.png"),
    "fit": ("fit --model power",),
    "measure": ('measure strains.csv --size "1/2 in" --stress "180 ksi"',),
}


def _write_groups(
    formatter: "HelpFormatter", rows: Mapping[str, tuple[str, str]], groups: Mapping[str, str], others: str
) -> None:
    left = dict(rows)
    for title, names in (*groups.items(), (others, " ".join(rows))):
        if found := [left.pop(name) for name in names.split() if name in left]:
            with formatter.section(title):
                formatter.write_dl(found, col_max=24)


def _write_examples(formatter: "HelpFormatter", examples: Iterable[str]) -> None:
    if lines := [f"  strandbond {example}\n" for example in examples]:
        with formatter.section("Examples" if len(lines) > 1 else "Example"):
            formatter.write("".join(lines))


class Command(TyperCommand):
    def parse_args(self, ctx: "Context", args: list[str]) -> list[str]:
        """Of an option that is given twice the last counts, which scripts may rely on. It is not left unsaid."""
        given = [word.partition("=")[0] for word in takewhile(lambda word: word != "--", args)]
        for flag in (each.opts[0] for each in self.params if each.opts[0] in _DECISIVE):
            if given.count(flag) > 1:
                remedy = "; to use both files, let one name the other in extends" * (flag == "--base")
                report_error(f"note: {flag} is given more than once, and only the last is used{remedy}")
        return super().parse_args(ctx, args)

    def collect_usage_pieces(self, ctx: "Context") -> list[str]:
        return ["[OPTIONS]", *(str(each.metavar) for each in self.params if each.param_type_name == "argument")]

    def format_options(self, ctx: "Context", formatter: "HelpFormatter") -> None:
        rows, arguments = {}, []
        for each in self.get_params(ctx):
            if record := each.get_help_record(ctx):
                rows[each.opts[0]] = record
                if each.param_type_name == "argument":
                    rows[each.opts[0]] = str(each.metavar), record[1]
                    arguments.append(each.opts[0])
        _write_groups(formatter, rows, {"Arguments": " ".join(arguments), **OPTION_GROUPS}, "Other options")

    def format_epilog(self, ctx: "Context", formatter: "HelpFormatter") -> None:
        _write_examples(formatter, EXAMPLES.get(str(self.name), ()))


class Commands(TyperGroup):
    def main(self, args: Sequence[str] | None = None, *others: Any, **options: Any) -> Any:
        # Left to fetch the words itself, Typer on Windows expands every pattern among them: --exclude "draft*" too.
        return super().main(filled_in(sys.argv[1:]) if args is None else args, *others, **options)

    def format_commands(self, ctx: "Context", formatter: "HelpFormatter") -> None:
        rows = {name: (name.ljust(8), command.get_short_help_str(1000)) for name, command in self.commands.items()}
        _write_groups(formatter, rows, COMMAND_GROUPS, "Other commands")

    def format_epilog(self, ctx: "Context", formatter: "HelpFormatter") -> None:
        _write_examples(formatter, EXAMPLES[""])
