# Started by the launcher with a scratch folder, the archive's name, and Java with its options.
# Records the classes that a small sweep loads, which shortens Spark's start-up. Failing is harmless.
# shellcheck shell=bash
scratch=$1
archive=$2
shift 2

# Whoever reads the command's output, or shares a lock with it, must not wait for this.
for open in /dev/fd/*; do
  case ${open##*/} in
    [012] | *[!0-9]*) ;;
    *) eval "exec ${open##*/}>&-" ;;
  esac
done

record() {
  cd "$scratch" || return
  # Standard input ends when the command does, which so keeps every core.
  read -r _
  echo 'grid: {equation: wave, qubits: 3..5, method: [ideal, sef], shots: 1e9}' >job.yaml
  nice -n 19 "$@" -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit=archive \
    io.qsweep.cli.Main run job.yaml --out out || {
    # Unless a signal ended it, an empty archive keeps this from being tried on every command.
    [ $? -lt 128 ] || return
    rm -f archive
  }
  # Dated at its start, it counts as stale if the jar has been built again since.
  touch -r job.yaml archive
  rm -f "${archive%/*}"/classes-*.jsa
  mv -f archive "$archive"
}

record "$@"
rm -rf "$scratch"
