#!/bin/sh
# Runs a command in a new network namespace, which has only loopback.
set -e
# Anyone but root needs a user namespace for that. The user stays the same in it, as Postgres refuses to run as root.
[ "$(id -u)" = 0 ] || as_user='--map-current-user --keep-caps'
export IS_ISOLATED=1
exec unshare --net $as_user sh -c 'ip link set lo up && exec "$@"' sh "$@"
