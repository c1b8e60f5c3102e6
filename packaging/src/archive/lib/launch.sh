# Starts the JVM for bin/chancepack and for the launcher of a clone, which read this file after they have set
#   home    the folder that holds examples/
#   jar     the command
#   cache   the folder for class archives, or nothing
# The tests -nt, -ot and -O are in every sh in use, though not in the POSIX that ShellCheck knows.
# shellcheck shell=sh disable=SC2154,SC3013,SC3067

oldest_java=17

fail() {
  printf 'chancepack: %s\n' "$1" >&2
  exit 2
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "Java $oldest_java or later is needed, and JAVA_HOME is $JAVA_HOME, which has no bin/java"
else
  java=$(command -v java) || fail "Java $oldest_java or later is needed, on the PATH or in JAVA_HOME"
fi

# Java decodes file names by the locale, and as ASCII if the locale is C or is not installed.
has_other_charset() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX | *.[Uu][Tt][Ff]*8) return 1 ;; esac
  # The name of a charset is one word, and a complaint is several.
  case $(locale charmap 2>&1) in *' '* | ANSI_X3.4-1968) return 1 ;; esac
}
if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then has_other_charset || export LC_ALL=C.UTF-8; fi

# Asking costs the start of a JVM, so a Java that has made a class archive is not asked again.
require_java() {
  banner=$("$java" -version 2>&1 </dev/null) || fail "Java $oldest_java or later is needed, and $java fails: $banner"
  case $banner in *' version "'[0-9]*) ;; *) return 0 ;; esac
  version=${banner#*' version "'}
  version=${version%%'"'*}
  [ "${version%%[!0-9]*}" -ge $oldest_java ] || fail "Java $oldest_java or later is needed, and $java is $version"
}

# A JVM that cannot start exits with 1, which would read as "no answer". Trying first costs a start, so it is done only
# where one may fail: with options beyond a modest heap, under a limit on memory, or before a class archive has been made.
# A debugger's agent would wait for its debugger twice.
may_not_start() {
  # shellcheck disable=SC2086
  set -- $user_options
  case $* in
    *jdwp*) return 1 ;;
    "" | -Xmx[1-9][0-9]m | -Xmx[1-9][0-9][0-9]m | -Xmx1g) ;;
    *) return 0 ;;
  esac
  # shellcheck disable=SC3045
  [ -z "$archived" ] || [ "$(ulimit -v 2>/dev/null)" != unlimited ]
}

same_time() {
  [ -f "$2" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# A class archive serves only the jar and the Java that made it. Packages keep their files' dates, so an update can be
# older than the archive: the dates must be equal to those noted. It is code, so it must also be the user's own.
archive_is_fresh() {
  [ -O "$archive" ] && same_time "$jar" "$archive.jar-date" && same_time "$java" "$archive.java-date"
}

# Prints the classes that a run loads, without the numbers that each list counts from 0.
classes_of() {
  "$java" -XX:DumpLoadedClassList="$work/loaded" -XX:TieredStopAtLevel=1 -jar "$jar" "$@" --time-limit 2 >&2 || true
  sed 's/ id: [0-9]*$//' "$work/loaded"
}

# Archives the classes of some typical runs, already parsed (static AppCDS). An empty archive records a Java that cannot.
build_archive() {
  work=$archive.$$
  trap 'rm -rf "$work"' EXIT
  trap exit HUP INT TERM
  mkdir "$work"
  touch -r "$jar" "$work/archive.jar-date"
  touch -r "$java" "$work/archive.java-date"
  set -- "$home/examples/project-selection.json" "$home/examples/project-selection.csv" \
    "$home/examples/roadmap.csv" "$home/examples/cargo.json"
  {
    classes_of solve "$@"
    classes_of solve --json "$@"
  } | awk '!seen[$0]++' >"$work/classes"
  "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/archive" -cp "$jar" \
    || { rm -f "$work/archive" && : >"$work/archive"; }
  for part in "" .jar-date .java-date; do mv -f "$work/archive$part" "$archive$part"; done
}

can_cache() {
  [ -n "$cache" ] && { [ -d "$cache" ] || mkdir -p "$cache" 2>/dev/null; } && [ -O "$cache" ] && [ -w "$cache" ]
}

# Java 17 archives no class of a jar whose path needs escapes in a URL, as one with a space does. Such a jar runs as a
# copy in the cache, if that is a better place.
prefer_plain_path() {
  case $jar in *[!A-Za-z0-9/._+@-]*) ;; *) return 0 ;; esac
  case $cache in *[!A-Za-z0-9/._+@-]*) return 0 ;; esac
  can_cache || return 0
  if cmp -s "$jar" "$archive.jar" || { cp -p "$jar" "$archive.jar$$" && mv -f "$archive.jar$$" "$archive.jar"; }; then
    jar=$archive.jar
  else
    rm -f "$archive.jar$$"
  fi
} 2>/dev/null

# The command also runs without an archive, so nothing here is an error. Of several launchers started at once, one
# builds and the others go ahead.
try_to_archive() {
  can_cache || return 0
  (
    exec 9>"$archive.lock"
    if command -v flock; then flock -n 9 || exit; fi
    archive_is_fresh || build_archive
  ) </dev/null >/dev/null 2>&1 || true
}

launch() {
  key=$(printf '%s\n' "$jar" "$java" | cksum)
  archive=$cache/${key%%[!0-9]*}.jsa
  prefer_plain_path
  if ! archive_is_fresh; then
    require_java
    try_to_archive
  fi

  # JAVA_OPTS is split into words but not globbed, and comes after our options so that it wins.
  set -f
  # shellcheck disable=SC2086
  set -- ${JAVA_OPTS:-} -jar "$jar" "$@"
  archived=
  if [ -s "$archive" ] && archive_is_fresh; then
    archived=yes
    set -- -XX:SharedArchiveFile="$archive" "$@"
  fi
  if [ -t 2 ]; then set -- -Dchancepack.terminal=true "$@"; fi
  user_options="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  case $user_options in
    *-XX:+Use*GC*) ;;
    *) set -- -XX:+UseSerialGC "$@" ;;
  esac

  # The JVM would log to standard output, which belongs to the results.
  set -- -Xlog:disable -XX:-UsePerfData "$@"
  if may_not_start; then
    complaint=$("$java" --dry-run "$@" 2>&1 </dev/null) || fail "$java cannot start: $complaint"
  fi

  # The optimizing compiler starts on a method later than usual, since a short run does not earn its work back.
  exec "$java" -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=8000 \
    -XX:Tier4CompileThreshold=240000 -XX:Tier4BackEdgeThreshold=640000 "$@"
}
