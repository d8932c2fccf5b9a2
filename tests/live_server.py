"""A real `umt serve` on a free port."""

import re
import subprocess
from contextlib import contextmanager
from typing import NamedTuple

from command_line import UMT


class Server(NamedTuple):
    url: str
    process: subprocess.Popen

    def stop(self):
        """Stop it as a service manager would, and return what it has logged."""
        self.process.terminate()
        return self.process.communicate(timeout=30)[0]


@contextmanager
def live_server(*options, env=None):
    call = [*UMT, "serve", "--port", "0", *map(str, options)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen(call, env=env, **pipes) as process:
        try:
            line = process.stdout.readline()
            address = re.search(r"http://\S+:\d+", line)
            assert address, line + process.stdout.read()
            yield Server(address[0], process)
        finally:
            process.terminate()
