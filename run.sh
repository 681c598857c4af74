#!/usr/bin/env bash
# Installs what is missing, builds, and opens the window on the demo site. With no display, it runs the same
# job in the terminal. Arguments go to the program: ./run.sh --lang es
set -euo pipefail
cd "$(dirname "$0")"
export CCACHE_BASEDIR=$PWD

installer/install-dependencies.sh build
[[ -f build/build.ninja ]] || cmake --preset host --log-level=WARNING >&2
cmake --build build --parallel "$(nproc)" --target puente puentectl >&2

if [[ -n ${DISPLAY:-}${QT_QPA_PLATFORM:-} ]]; then
    exec build/bin/puente --demo "$@"
fi
exec build/bin/puentectl demo "$@"
