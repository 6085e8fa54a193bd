/** Spreading work over threads, and stopping it early. */
@NullMarked
package patina.work;

import org.jspecify.annotations.NullMarked;
