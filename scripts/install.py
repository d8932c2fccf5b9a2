"""Makes the scripts' environment: `install.py STAMP EXTRAS`. The stamp is written last."""

import fcntl
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def install(stamp: Path, extras: str) -> None:
    environment = stamp.parent
    python = environment / "bin" / "python"
    print(f"Installing umt and its dependencies into {environment} ...", flush=True)
    # An environment holds absolute paths, so it is of no use once the checkout has moved.
    homes = {path.read_text().rstrip("\n") for path in environment.glob("installed-*")}
    if homes != {str(ROOT)} or not python.exists():
        venv.create(environment, clear=True, symlinks=True, with_pip=True)
    pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--editable", f".[{extras}]" if extras else "."], cwd=ROOT, check=True)
    # Where Python is told to write no bytecode, every start would compile the package again.
    subprocess.run([python, "-m", "compileall", "-qq", ROOT / "umt"], check=False)
    stamp.write_text(f"{ROOT}\n")


def main(stamp: str, extras: str) -> None:
    fcntl.flock(os.open(__file__, os.O_RDONLY), fcntl.LOCK_EX)  # Scripts may start together.
    try:
        install(Path(stamp), extras)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"The installation failed: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main(*sys.argv[1:])
