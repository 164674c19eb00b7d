"""strandbond report"""

from typing import Annotated

import typer

from strandcli.cli import options
from strandcli.problems import Problem, refusal


def report(
    paths: options.Paths,
    output: Annotated[str, typer.Option(metavar="calc.pdf", help="The PDF to write.")],
    full: Annotated[bool, typer.Option("--full", help="Every line, for every group and point.")] = False,
    methods: options.Methods = None,
    governs: options.Governs = None,
    code: options.Code = None,
    units: options.Units = None,
    strict: options.Strict = False,
    base: options.Base = None,
    excludes: options.Excludes = None,
) -> int:
    """Write a calculation report as a PDF. The exit code is that of check."""
    from strandcli.batch.tasks import check_tasks, find_tasks
    from strandcli.loading.loader import Loader
    from strandcli.output.destination import replacing
    from strandcli.output.formats.base import totals_line
    from strandcli.output.safe_text import for_log, printable, report_error
    from strandcli.reading.member_file import suffix
    from strandcli.results.refused import Refused, exit_code

    options.need_extra("matplotlib", "typst")
    from strandcli.output.report.pdf import make_report

    if suffix(output) not in ("", ".pdf"):
        raise refusal("is not named as a PDF, which a report always is; name a .pdf file", output)
    loader = Loader(options.overrides(methods, governs, code, units), base)
    notes: list[Problem] = []
    results = check_tasks(find_tasks(paths, excludes or (), notes), loader, explain=True)
    for note in notes:
        report_error(f"note: {note}")
    outcomes = [result for result in results if not isinstance(result, Refused)]
    if len(outcomes) < len(results):
        for message in (message for result in results if isinstance(result, Refused) for message in result.messages()):
            report_error(message)
        raise refusal("was not written, since a report must not leave a member out; mend the errors above", output)
    with replacing(output, {*paths, *loader.files_read}) as stream:
        made = make_report(outcomes, full, notes)
        stream.write(made.pdf())
    for warning in made.warnings:
        report_error(warning)
    totals = {name: sum(each.verdict == name for each in outcomes) for name in ("pass", "fail", "unchecked")}
    print(for_log(printable(f"Wrote {output}. {totals_line(totals)}")))
    return max(exit_code(outcome, strict) for outcome in outcomes)
