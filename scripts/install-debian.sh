#!/usr/bin/env bash
# Installs those of the named Debian packages that are missing. Tests start servers of their own, so
# the packages' services are kept from starting, now and at the next boot.
set -euo pipefail

missing=()
for package in "$@"; do
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0
[ "$(id -u)" = 0 ] || exec sudo bash "$0" "$@"

# Debian asks this script before it starts a service, and 101 means no. A machine's own is kept.
policy=/usr/sbin/policy-rc.d
if [ ! -e $policy ]; then
  trap 'rm -f $policy' EXIT
  printf '#!/bin/sh\nexit 101\n' >$policy
  chmod +x $policy
fi

apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
for package in "${missing[@]}"; do
  if [ -e "/etc/init.d/$package" ]; then update-rc.d "$package" disable; fi
done
