"""Running the command from a test."""

import os
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

from umt.cli import group

ROOT = Path(__file__).parent.parent
UMT = [sys.executable, "-m", "umt"]


def run_umt(*arguments, input=b""):
    """Run in this process, which is quick. The result has `stdout`, `stderr` and `exit_code`."""
    return CliRunner().invoke(group, list(map(str, arguments)), input, catch_exceptions=False)


def run_shell(command, folder):
    """Run a shell command in which `umt` and `python` are the ones under test."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    return subprocess.run(
        command,
        shell=True,
        cwd=folder,
        env=os.environ | {"PATH": path, "COLUMNS": "100", "no_proxy": "*"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=180,
    )
