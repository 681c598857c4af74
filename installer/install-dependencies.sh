#!/usr/bin/env bash
# Installs whatever is missing from the named groups of dependencies.txt. Needs no network if nothing is.
set -euo pipefail

wanted=()
while read -r group package; do
    [[ -n $package && " $* " == *" $group "* ]] && wanted+=("$package")
done < "$(dirname "$0")/dependencies.txt"

if ! command -v apt-get > /dev/null; then
    echo "This is not Debian, so nothing is installed. The build needs the equivalents of: ${wanted[*]}" >&2
    exit 0
fi

missing=()
for package in "${wanted[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2> /dev/null) == installed ]] || missing+=("$package")
done
((${#missing[@]} > 0)) || exit 0

as_root=(env DEBIAN_FRONTEND=noninteractive)
if ((EUID != 0)); then
    if ! command -v sudo > /dev/null; then
        echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
        exit 1
    fi
    as_root=(sudo "${as_root[@]}")
fi
echo "Installing: ${missing[*]}" >&2
"${as_root[@]}" apt-get update -qq >&2
"${as_root[@]}" apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
