# Sourced by the other scripts, which set `root` to the checkout first.

environment="$root/.venv-umt"

# `prepare` installs the package into the environment, and `prepare test,lint` those extras too.
prepare() {
    stamp="$environment/installed-${1:-plain}"
    if [ -x "$environment/bin/python" ] && [ -f "$stamp" ] && read -r installed_from <"$stamp" &&
        [ "$installed_from" = "$root" ] && ! [ "$root/pyproject.toml" -nt "$stamp" ]; then
        return
    fi
    for python in python3.11 python3 python; do
        if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            "$python" "$root/scripts/install.py" "$stamp" "${1:-}" </dev/null >&2
            return
        fi
    done
    echo "umt needs Python 3.11 or later, and there is none on PATH." >&2
    return 1
}
