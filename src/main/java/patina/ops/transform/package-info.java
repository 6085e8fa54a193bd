/** Filters that move pixels. */
@NullMarked
package patina.ops.transform;

import org.jspecify.annotations.NullMarked;
