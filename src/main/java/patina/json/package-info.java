/**
 * JSON as immutable values. Jackson's streaming parser reads it; its own tree is mutable, which a graph's snapshots
 * cannot share, and its object mapper is slow to start.
 */
@NullMarked
package patina.json;

import org.jspecify.annotations.NullMarked;
