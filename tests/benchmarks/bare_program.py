"""The least that a Typer, pydantic and Rich program can do: print one row."""

import typer
from pydantic import BaseModel
from rich.console import Console
from rich.table import Table


class Row(BaseModel):
    name: str
    length: float


def main(name: str) -> None:
    row = Row(name=name, length=1)
    table = Table("name", "length")
    table.add_row(row.name, str(row.length))
    Console().print(table)


if __name__ == "__main__":
    typer.run(main)
