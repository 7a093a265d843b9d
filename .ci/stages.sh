# stage NAME COMMAND... runs a command and prints its time. With BYTEYARD_STAGES naming a file, the
# time is added to that too.
stage() {
  local name=$1 start=$SECONDS
  shift
  printf '==> %s\n' "$name"
  "$@"
  printf '%6d s  %s\n' $((SECONDS - start)) "$name" | tee -a "${BYTEYARD_STAGES:-/dev/null}"
}
