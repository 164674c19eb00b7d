"""strandbond schema"""


def schema() -> int:
    """Print the JSON Schema of a member file, for editors."""
    from strandcli.loading.schema import member_schema
    from strandcli.output.formats.json_text import dumps

    print(dumps(member_schema(), indent=2))
    return 0
