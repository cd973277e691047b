# The launcher's side of the resident, read by launch.sh. cli/resident/Slot.java describes the exchange.
# All but a `cat` for long messages is built into the shell, since a process costs a good part of what a short render does.

# What a JVM takes from its process when it starts. The resident serves only those for whom this is as it was for itself.
setting() {
  printf '%s\n' "$java" "$jar" "${NOTCHWORK_OPTS-}" "${JAVA_TOOL_OPTIONS-}" "${JDK_JAVA_OPTIONS-}" "${_JAVA_OPTIONS-}" \
    "${LC_ALL:-${LANG-} ${LC_CTYPE-} ${LC_MESSAGES-}}" "${LANGUAGE-}" "${TZ+=$TZ}"
  umask
  ulimit -f
  ulimit -t
  ulimit -v
}

order() {
  printf '%s\0' $$ "$PWD" "$terminal" "HOME=${HOME-}" "CSOUND6RC=${CSOUND6RC-}" "INCDIR=${INCDIR-}" "SSDIR=${SSDIR-}" \
    "SFDIR=${SFDIR-}" "MFDIR=${MFDIR-}" "SFOUTYP=${SFOUTYP-}" "CS_UDO_DIR=${CS_UDO_DIR-}" -- "$@"
  setting
  printf '\0'
}

# The next word from the resident, or none if it has gone. A signal breaks off a read too.
hear() {
  until woken= && IFS= read -r word <&8; do [ -n "$woken" ] || { word= && return; }; done
}

# A second signal finds the trap gone, and ends the wait.
pass_on() {
  signalled=$1 woken=1
  trap - HUP INT TERM
  echo stop >&7
}

converse() {
  exec 5>&- 6>&-
  trap 'pass_on 129' HUP
  trap 'pass_on 130' INT
  trap 'pass_on 143' TERM
  trap '' PIPE # as a JVM does
  hear
  while case $word in '>'*) ;; *) false ;; esac; do
    printf '%s\n' "${word#?}" >&2
    hear
    word=${word:-again}
  done
  if [ "$word" = stream ]; then
    (trap '' HUP INT TERM && exec cat) <&9 >&2 7>&- 8<&- 9<&- &
    exec 9<&-
    hear
    word=${word:-again}
    wait $!
  fi
  trap - HUP INT TERM
  [ -n "$signalled" ] || echo done >&7
  trap - PIPE
}

# Exits with the render's status, or returns if a fresh JVM is to do the work.
hand_over() {
  [ -O "$resident" ] && [ ! -L "$resident" ] && { read -r workspace <"$resident/current"; } 2>/dev/null || return
  n=0 word= signalled=
  if [ -t 2 ]; then terminal=terminal; else terminal=; fi
  set -C # so that only one launcher can make the file
  until slot=$resident/$workspace/$n && [ -p "$slot.ask" ] && { order "$@" >"$slot"; } 2>/dev/null; do
    [ -p "$slot.ask" ] || { set +C && return; }
    n=$((n + 1))
  done
  set +C
  # Opening a FIFO both ways never waits, and lets it be opened for reading alone, which ends when the resident does.
  { { converse 2>&4; } 5<>"$slot.reply" 6<>"$slot.text" 8<"$slot.reply" 9<"$slot.text" 7<>"$slot.ask"; } 4>&2 2>/dev/null
  [ -z "$signalled" ] || exit "$signalled"
  case $word in
    [0-9]*) exit "$word" ;;
    again) echo "notchwork: warning: the resident could not finish this, so it starts again in a JVM of its own" >&2 ;;
  esac
}

case ${1-} in
  resident)
    NOTCHWORK_SETTING=$(setting 2>/dev/null)
    export NOTCHWORK_SETTING NOTCHWORK_RESIDENT="$resident" NOTCHWORK_JAVA="$java" NOTCHWORK_JAR="$jar" NOTCHWORK_LIB="$lib"
    ;;
  *) hand_over "$@" ;;
esac
