/** Nodes that lay many copies of a picture over the tile. */
@NullMarked
package patina.nodes.stamp;

import org.jspecify.annotations.NullMarked;
