"""The built wheel has everything, and works away from the checkout."""

import email
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import zipfile

import pytest
from fixtures.command_line import ROOT

INSTALLED_AS = {"umt": "umt", "grammars": "umt/grammars", "semantics": "umt/semantics"}
BUILD = "from setuptools.build_meta import build_wheel; build_wheel('dist')"


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A copy, so that the build leaves nothing in the checkout."""
    copy = tmp_path_factory.mktemp("source")
    for folder in INSTALLED_AS:
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("_*_", ".*"))
    for file in ("pyproject.toml", "README.md", "LICENSE", "NOTICE.md"):
        shutil.copy(ROOT / file, copy)
    shutil.copytree(ROOT / "LICENSES", copy / "LICENSES")
    return copy


@pytest.fixture(scope="module")
def wheel(source):
    subprocess.run([sys.executable, "-B", "-c", BUILD], cwd=source, check=True)
    with zipfile.ZipFile(next(source.glob("dist/*.whl"))) as archive:
        yield archive


def test_the_wheel_has_every_file_and_only_umt_at_top_level(source, wheel):
    expected = {
        f"{package}/{path.relative_to(source / folder).as_posix()}"
        for folder, package in INSTALLED_AS.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    assert "umt/py.typed" in expected
    assert {name for name in wheel.namelist() if ".dist-info/" not in name} == expected


def test_the_wheel_has_the_text_of_each_licence_that_it_names(wheel):
    (path,) = (name for name in wheel.namelist() if name.endswith(".dist-info/METADATA"))
    declared = email.message_from_bytes(wheel.read(path))["License-Expression"].split(" AND ")
    folder = path.replace("METADATA", "licenses/")
    shipped = {name.removeprefix(folder) for name in wheel.namelist() if name.startswith(folder)}
    texts = {f"LICENSES/{name}.txt" for name in declared if name != "MIT"}
    assert shipped == texts | {"LICENSE", "NOTICE.md"}
    notice = wheel.read(f"{folder}NOTICE.md").decode()
    assert set(re.findall(r"LICENSES/[\w.-]+", notice)) == texts


def test_the_notice_names_files_that_exist():
    rows = re.findall(r"^\| (`.*?) \|", (ROOT / "NOTICE.md").read_text(encoding="utf-8"), re.M)
    patterns = re.findall(r"`(.*?)`", " ".join(rows))
    assert patterns
    assert [pattern for pattern in patterns if not any(ROOT.glob(pattern))] == []


def test_the_wheel_works_outside_the_checkout(wheel, tmp_path):
    wheel.extractall(tmp_path / "site")
    # With -S, the hook of the editable install cannot fill in for what the wheel lacks.
    paths = [str(tmp_path / "site"), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")]
    env = os.environ | {"PYTHONPATH": os.pathsep.join(paths), "UMT_CACHE": str(tmp_path / "cache")}

    def umt(*arguments):
        call = [sys.executable, "-S", "-m", "umt", *arguments]
        return subprocess.check_output(call, cwd=tmp_path, env=env, encoding="utf-8").strip()

    assert umt("parse", "zwei und vier zig") == "42"
    assert umt("say", "42", "--lexicon", "fr") == "quarante-deux"
