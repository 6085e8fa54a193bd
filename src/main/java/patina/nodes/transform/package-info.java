/** Filters that move pixels. */
@NullMarked
package patina.nodes.transform;

import org.jspecify.annotations.NullMarked;
