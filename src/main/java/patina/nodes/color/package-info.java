/** Filters that change each pixel by its own value. */
@NullMarked
package patina.nodes.color;

import org.jspecify.annotations.NullMarked;
