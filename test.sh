#!/usr/bin/env bash
# Installs what is missing; builds for the host, for each microcontroller, for Windows and with sanitizers; makes the .debs; and
# runs every test. With CI set, warnings are errors. Arguments go to ctest: ./test.sh -R interop
# The test of the STM32 needs Renode, which it installs with micromamba. With neither, that test is skipped.
# ./test.sh --quick builds only for the host, and runs the tests that take little real time.
set -euo pipefail
cd "$(dirname "$0")"
export CCACHE_BASEDIR=$PWD

installer/install-dependencies.sh build test
cmake --preset host --log-level=WARNING -DPUENTE_TESTS=ON ${CI:+-DPUENTE_WERROR=ON}
if [[ ${1:-} == --quick ]]; then
    cmake --build build --parallel "$(nproc)"
    exec ctest --test-dir build --parallel "$(nproc)" --output-on-failure --no-tests=error --label-regex quick "${@:2}"
fi
# Each of these presets builds in a folder of its name. That for Windows needs a Qt that Debian does not have.
for preset in $(cmake --list-presets | awk -F '"' '/^  "/ && $2 != "host" && $2 != "windows" { print $2 }'); do
    werror=()
    [[ -z ${CI:-} || $preset == sanitize || $preset == threads ]] || werror=(-DPUENTE_WERROR=ON)
    configure=(cmake --preset "$preset" --log-level=WARNING "${werror[@]}")
    "${configure[@]}" || "${configure[@]}" --fresh  # A folder from another version may name a toolchain that has gone.
    cmake --build "build/$preset" --parallel "$(nproc)"
done
cmake --build build --parallel "$(nproc)"
if ! command -v renode > /dev/null && [[ ! -e build/renode/bin/renode ]] && command -v micromamba > /dev/null; then
    micromamba create --yes --quiet --prefix "$PWD/build/renode" --override-channels --channel conda-forge renode-cli=1.16.1
fi
(cd build && rm -f ./*.deb && cpack && cpack --config ConverterPackage.cmake)
# Most of the long tests wait for a line, so one more runs than there are cores.
ctest --test-dir build --parallel "$(($(nproc) + 1))" --output-on-failure --no-tests=error "$@"
