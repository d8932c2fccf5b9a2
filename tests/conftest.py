import gc
import os
import tempfile

import pytest
from hypothesis import HealthCheck, settings

import umt
from umt import limits

# Priming would add half a second to each of more than a hundred languages. It has its own test.
limits.PRIMING_STEPS = 0

# With dozens of lexicons in memory, the usual rate of collections takes much of the time.
gc.set_threshold(100_000, 20, 20)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure(config):
    """The tests, their workers and their commands use neither the user's cache nor lexicons."""
    os.environ["UMT_LEXICONS"] = os.devnull
    if "UMT_CACHE" not in os.environ:
        folder = tempfile.TemporaryDirectory(prefix="umt-tests-")
        os.environ["UMT_CACHE"] = folder.name
        config.add_cleanup(folder.cleanup)


@pytest.fixture
def lexicon(tmp_path):
    def load(text, name="test.mg"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return umt.load(tmp_path / name)

    return load
