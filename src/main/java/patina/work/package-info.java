/** Parallel loops and tasks, their cancellation, and the memory budget that all caches share. */
@NullMarked
package patina.work;

import org.jspecify.annotations.NullMarked;
