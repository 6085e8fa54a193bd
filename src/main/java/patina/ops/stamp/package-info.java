/** Nodes that lay many copies of a picture over the tile. */
@NullMarked
package patina.ops.stamp;

import org.jspecify.annotations.NullMarked;
