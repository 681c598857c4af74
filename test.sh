#!/usr/bin/env bash
# Installs what is missing, builds for the host and for Cortex-M3, and runs every test. With CI set, warnings
# are errors. Arguments go to ctest: ./test.sh -R interop
set -euo pipefail
cd "$(dirname "$0")"
export CCACHE_BASEDIR=$PWD

installer/install-dependencies.sh build test
cmake --preset host --log-level=WARNING -DPUENTE_TESTS=ON ${CI:+-DPUENTE_WERROR=ON}
cmake --preset cortex-m3 --log-level=WARNING ${CI:+-DPUENTE_WERROR=ON}
cmake --build build/cortex-m3
cmake --build build --parallel "$(nproc)"
ctest --test-dir build --parallel "$(nproc)" --output-on-failure --no-tests=error "$@"
