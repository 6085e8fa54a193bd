/**
 * The nodes that make, mix and open materials. The types whose names end in {@code Step} are in no catalogue: they are
 * the computations that a plan expands those nodes into.
 */
@NullMarked
package patina.nodes.material;

import org.jspecify.annotations.NullMarked;
