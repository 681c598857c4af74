#!/usr/bin/env bash
# Runs flake8 on the Python files and shellcheck on the shell scripts, except those in unlinted.txt.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts() {
    find . -path ./build -prune -o -name "$1" -type f -printf '%P\n' | { grep -vxFf .ci/unlinted.txt || true; }
}

scripts '*.py' | xargs -r /usr/bin/python3 -B -m flake8 --max-line-length 130
scripts '*.sh' | xargs -r shellcheck
