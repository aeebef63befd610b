# This is the package's `prepare` script. When npm installs from git, it packs the project's root folder, so this builds
# the package and copies its files there.
set -euo pipefail

# npm also runs this script after it installs the project's own tools. That must not start a build.
if [ "${npm_config_local_prefix:-.}" -ef . ]; then
  case ${npm_command:-} in pack | publish | exec) ;; *) exit 0 ;; esac
fi

# npm passes the user's options on as environment variables. These ones would break the build's own npm commands.
unset npm_config_{package,call,global,location,omit,dry_run,json,pack_destination} NODE_ENV
scripts/pack >&2
cp target/npm/package/{*.js,*.ts,*.wasm,*.html,LICENSE-BUNDLED.md} .
