# Starts the JVM for both launchers, which set $jar and $cache. NOTCHWORK_OPTS adds JVM flags.
java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "notchwork: error: this needs Java 17 or later, on the PATH or in JAVA_HOME" >&2
  exit 2
}

# Java cannot open a name with an accent in the C locale, or in a UTF-8 one that is not installed.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX | *.[Uu][Tt][Ff]*) export LC_ALL=C.UTF-8 ;;
esac

set -f
flags="-XX:+UseSerialGC -XX:-UsePerfData -Xms64m -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions"
# Maps the class-data archive where it was made, which saves rewriting its pointers.
flags="$flags -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
# Each instrument and each phaser loop is then compiled once, and not again inside every caller.
flags="$flags -XX:CompileCommand=quiet"
for method in 'orchestra.*::perform' '*Cascade::runIn*' '*Cascade::runLook*' '*Cascade::tidy' '*.Columns::*'; do
  flags="$flags -XX:CompileCommand=dontinline,$method"
done
# Keeps the optimising compiler for the audio loops: not for the parsers, nor for one opcode again in each instrument.
flags="$flags -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=150000"
flags="$flags -XX:Tier4BackEdgeThreshold=300000 -XX:Tier3BackEdgeThreshold=7000 -XX:InlineSmallCode=1000"
if [ -t 2 ]; then flags="$flags -Dnotchwork.terminal=true"; fi

# A class-data archive saves most of the start-up. Each JVM and each jar needs its own.
key=$(ls -lLid -- "$java" "$jar" | cksum)
archive=$cache/classes-${key%% *}.jsa
if [ ! -e "$archive" ] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
  (
    find "$cache" -name 'classes-*' \( -mtime +30 -o ! -newer "$jar" \) -exec rm -f {} +
    "$java" $flags -XX:DumpLoadedClassList="$archive.$$.list" -cp "$jar" org.notchwork.cli.Rehearsal &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" -XX:SharedArchiveFile="$archive.$$" -cp "$jar" &&
      mv -f "$archive.$$" "$archive" || : >"$archive" # empty, so that a JVM that cannot is asked once
    rm -f "$archive.$$.list" "$archive.$$"
  ) </dev/null >/dev/null 2>&1
fi
if [ -s "$archive" ]; then
  set -- -XX:SharedArchiveFile="$archive" -cp "$jar" org.notchwork.cli.Main "$@"
else
  set -- -cp "$jar" org.notchwork.cli.Main "$@"
fi
exec "$java" $flags ${NOTCHWORK_OPTS-} "$@"
