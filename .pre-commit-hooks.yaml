# Both hooks get every changed file, since only hublint knows which are rule sets or catalogues,
# and always run, since pre-commit does not pass on deleted files.
- &hook
  id: hublint
  name: hublint
  description: Check shaft-hub connections with the hublint that is installed.
  entry: clients/pre_commit/installed.sh
  language: script
  args: [--]
  types: []
  types_or: [file, symlink, directory]  # A submodule is a directory.
  always_run: true
  require_serial: true

- <<: *hook
  id: hublint-from-source
  description: Check shaft-hub connections with a hublint that is built on first use.
  entry: clients/pre_commit/from_source.sh
