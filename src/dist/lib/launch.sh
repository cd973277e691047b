# Starts the JVM for both shell launchers, which set $lib, $jar and $cache. NOTCHWORK_OPTS adds JVM flags.
# They all use only what POSIX, macOS and BusyBox have in common.
if [ -n "${JAVA_HOME-}" ]; then java=$JAVA_HOME/bin/java folders=; else java= folders=${PATH-}:; fi
until [ -z "$folders" ] || { [ -f "$java" ] && [ -x "$java" ]; }; do # `command -v` would need a subshell
  folder=${folders%%:*} folders=${folders#*:}
  java=${folder:-.}/java
done
[ -f "$java" ] && [ -x "$java" ] || {
  echo "notchwork: error: this needs Java 17 or later, on the PATH or in JAVA_HOME" >&2
  exit 2
}

# Java cannot open a name with an accent in the C locale, or in a UTF-8 one that is not installed.
# On macOS it always can, and there may be no C.UTF-8.
if [ ! -d /System/Library/CoreServices ]; then
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *.[Uu][Tt][Ff]*) export LC_ALL=C.UTF-8 ;;
  esac
fi

resident=$cache/resident
if [ -e "$resident/current" ] || [ "${1-}" = resident ]; then . "$lib/resident.sh"; fi

# A class-data archive saves most of the start-up. Each JVM and each jar needs its own, named by inode, size and date.
# Whoever can write one decides what code runs, so the same listing ends the key with ! if others can.
[ -d "$cache" ] || (umask 077 && mkdir -p "$cache") 2>/dev/null
key=$(ls -nLid -- "$java" "$jar" "$cache" "$cache"/*.jsa 2>/dev/null | LC_ALL=C awk '
  $2 ~ /^d/ || /\.jsa$/ { if ($2 ~ /^(.....|........)w/) open = "!"; next }
  { id = $1 "-" $6 "-" $7 $8 $9; gsub(/[^-0-9A-Za-z]/, "", id); printf "-%s", id }
  END { printf "%s", open }')
archive=$cache/classes$key.jsa
if [ ! -d "$cache" ]; then
  archive=
elif [ ! -O "$cache" ] || { [ -e "$archive" ] && [ ! -O "$archive" ]; } || [ "$key" != "${key%!}" ]; then
  echo "notchwork: warning: starting slowly, since another user owns or can write $cache or the archive in it" >&2
  archive=
elif [ ! -e "$archive" ] && [ -w "$cache" ]; then
  echo "notchwork: preparing for quick starts, which takes some seconds this once..." >&2
  (
    umask 077
    find "$cache" -name 'classes-*' \( -mtime +30 -o ! -newer "$jar" \) -exec rm -f {} \;
    "$java" "@$lib/jvm.options" -XX:DumpLoadedClassList="$archive.$$.list" -cp "$jar" org.notchwork.cli.Rehearsal &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" -XX:SharedArchiveFile="$archive.$$" -cp "$jar" &&
      mv -f "$archive.$$" "$archive" || true >"$archive" # empty, so that a JVM that cannot is asked once
    rm -f "$archive.$$.list" "$archive.$$"
  ) </dev/null >/dev/null 2>&1
fi

set -- -cp "$jar" org.notchwork.cli.Main "$@"
if [ -s "$archive" ]; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi
if [ -t 2 ]; then set -- -Dnotchwork.terminal=true "$@"; fi
set -f
exec "$java" "@$lib/jvm.options" ${NOTCHWORK_OPTS-} "$@"
