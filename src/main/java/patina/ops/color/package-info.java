/** Filters that change each pixel by its own value. */
@NullMarked
package patina.ops.color;

import org.jspecify.annotations.NullMarked;
