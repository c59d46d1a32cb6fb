#!/usr/bin/env bash
# Installs those of Debian's PostgreSQL and ClickHouse that are missing. The tests start servers of
# their own, so the packages' services are kept from starting, now and at the next boot.
set -euo pipefail

missing=()
compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || missing+=(postgresql)
[ -x /usr/sbin/clickhouse-server ] || missing+=(clickhouse-server)
[ ${#missing[@]} -gt 0 ] || exit 0
[ "$(id -u)" = 0 ] || exec sudo bash "$0"

# Debian asks this script before it starts a service, and 101 means no. A machine's own is kept.
policy=/usr/sbin/policy-rc.d
if [ ! -e $policy ]; then
  trap 'rm -f $policy' EXIT
  printf '#!/bin/sh\nexit 101\n' >$policy
  chmod +x $policy
fi

apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
for service in "${missing[@]}"; do update-rc.d "$service" disable; done
