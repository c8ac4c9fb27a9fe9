import json

import click
import pytest
from click.testing import CliRunner

from summa.cli import options


@click.command(cls=options.Command, examples=["echo -1"])
@click.argument("words", nargs=-1)
@click.option("--z")
@options.talklevel_option
@options.json_option
@options.timeout_option
@options.memory_option
def echo(**given):
    click.echo(json.dumps(given))


@pytest.mark.parametrize(
    "args, expected",
    [
        (["-n*binomial(n,k)", "--json"], {"words": ["-n*binomial(n,k)"], "as_json": True}),
        (["-t*k", "-t", "2", "-1", "-z"], {"words": ["-t*k", "-1", "-z"], "talklevel": 2}),
        (["-t4", "--", "-t", "--json"], {"words": ["-t", "--json"], "talklevel": 4, "as_json": False}),
        (["--z", "-t", "--n*k"], {"words": ["--n*k"], "z": "-t"}),
        (["--timeout=0", "--memory", "1.5g"], {"timeout": None, "memory": 3 << 29}),
        (["x"], {"timeout": 60, "memory": 4 << 30}),
    ],
)
def test_an_argument_may_begin_with_a_minus_sign(args, expected):
    assert json.loads(CliRunner().invoke(echo, args).stdout).items() >= expected.items()


@pytest.mark.parametrize(
    "args, message",
    [
        (["--timout", "3"], "--timeout"),
        (["-json"], "--json"),
        (["x", "--z"], "requires an argument"),
        (["-t9"], "1<=x<=4"),
        (["--timeout", "nan"], "number of seconds"),
        (["--memory", "4"], "such as 500M"),
    ],
)
def test_a_mistyped_option_is_explained(args, message):
    done = CliRunner().invoke(echo, args)
    assert done.exit_code == 2 and message in done.stderr
