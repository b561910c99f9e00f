# Sourced after common.sh. Gives the class path, the options and the class archive of qsweep's JVM.
# shellcheck shell=bash disable=SC2034,SC2154

# Java opens jars in order and only when it must, so commands without Spark open just the first two.
math=("$spark_home"/jars/commons-math3-*.jar)
classpath=$jar:${math[0]}
for each in "$spark_home"/jars/*.jar; do
  [ "$each" = "${math[0]}" ] || classpath+=:$each
done
options=("@$root/conf/jvm.options" "@$root/conf/start-up.options"
  "-Dlog4j2.configurationFile=$root/conf/log4j2.properties"
  -Djava.awt.headless=true -Duser.language=en -Duser.country=US)
# Java refuses a second collector, and a first heap above the largest, so these give way to the user's.
chosen="${QSWEEP_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
collector='-XX:[+]Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC'
heap='-Xmx|MaxHeapSize'
# The largest rows live in the old generation, so it gets four fifths of the heap.
[[ $chosen =~ $collector ]] || options+=(-XX:+UseParallelGC -XX:NewRatio=4)
[[ $chosen =~ $heap ]] || options+=(-Xms256m)

# An archive holds for one JVM and one class path.
identity=$(ls -lL "$(command -v "$java")" && echo "$classpath")
archive=$cache/classes-$(cksum <<<"$identity" | cut -d ' ' -f 1).jsa
