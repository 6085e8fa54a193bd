/**
 * Benchmarks, each a main class that prints a Markdown table. Run one with
 * {@code mvn -q -Pbench -Dquick test-compile exec:exec -Dbench=NodeCosts}. Words in {@code -Dbench.args="blend twirl"}
 * keep only the rows whose names start with them; {@code -Dbench.jvm=-XX:UseAVX=2} passes flags to the JVM, and
 * {@code -Dbench.jvm=-XX:ActiveProcessorCount=1} limits the threads.
 */
@NullMarked
package patina.bench;

import org.jspecify.annotations.NullMarked;
