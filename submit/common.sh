# Sourced by the scripts beside it, which set $root. Finds Java, the jar and Spark's jars, building if need be.
# shellcheck shell=bash disable=SC2034,SC2154

fail() {
  echo "qsweep: $1" >&2
  exit "${2:-1}"
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "cannot find $java. Install Java 17 or newer, or correct JAVA_HOME."

use_utf8_locale() {
  local name
  for name in C.UTF-8 en_US.UTF-8 $(locale -a 2>/dev/null); do
    if [ "$(env LC_ALL="$name" locale charmap 2>/dev/null)" = UTF-8 ]; then
      export LC_ALL=$name
      return
    fi
  done
}

# Java 17 reads file names in the locale's encoding, and the POSIX locale has no accents.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII) use_utf8_locale ;;
  # A Linux without the command has this locale built in, or none to choose from.
  '') if command -v locale >/dev/null; then use_utf8_locale; else export LC_ALL=C.UTF-8; fi ;;
esac

# Spark's own scripts put Hadoop's settings last on the class path.
hadoop_settings=${HADOOP_CONF_DIR:+:$HADOOP_CONF_DIR}${YARN_CONF_DIR:+:$YARN_CONF_DIR}

is_stale() {
  [ ! -f "$jar" ] || [ ! -d "$spark_home/jars" ] ||
    [ -n "$(find "$root/pom.xml" "$root/src/main/java" "$root/src/main/resources" \
      "$root/jobs/queries/shots-to-target.sql" -newer "$jar" -print -quit)" ]
}

build() (
  mkdir -p "$cache" 2>/dev/null || fail "cannot write to $cache. Build in a folder that you may write to."
  # Two commands started together build once. The lock ends with this subshell.
  exec 9>"$cache/build.lock"
  if command -v flock >/dev/null; then flock 9; fi
  is_stale || exit 0
  command -v mvn >/dev/null || fail "cannot find mvn. Install Maven to build qsweep."
  echo "Building qsweep ..." >&2
  if ! (cd "$root" && mvn -B -Dmaven.test.skip -Dassembly.skipAssembly package) >"$cache/build.log" 2>&1 9>&-; then
    grep -m 15 ERROR "$cache/build.log" >&2 || tail -n 15 "$cache/build.log" >&2
    fail "the build failed; see $cache/build.log. It needs a JDK, 17 or newer."
  fi
)

# An unpacked archive runs its own jar, until somebody builds the source that comes with it.
if [ ! -f "$root/lib/qsweep.jar" ] || [ -f "$root/target/qsweep.jar" ]; then
  cache=$root/target
  jar=$cache/qsweep.jar
  spark_home=$cache/spark-$(sed -n 's:.*<spark.version>\(.*\)</spark.version>.*:\1:p' "$root/pom.xml")
  if is_stale; then build; fi
else
  cache=$root/lib
  jar=$cache/qsweep.jar
  spark_home=$cache/spark
fi

# Runs one of Spark's own classes from the jars in $SPARK_HOME, as bin/spark-class would.
exec_spark_class() {
  local scala=("$SPARK_HOME"/jars/scala-library-*.jar)
  [ -f "${scala[0]}" ] || fail "$SPARK_HOME has no Spark jars. Correct SPARK_HOME." 2
  scala[0]=${scala[0]##*scala-library-}
  export SPARK_HOME SPARK_SCALA_VERSION=${scala[0]%.*.jar}
  exec "$java" "@$root/conf/jvm.options" "-Dlog4j2.configurationFile=$root/conf/log4j2.properties" \
    -cp "$SPARK_HOME/jars/*$hadoop_settings" "$@"
}
