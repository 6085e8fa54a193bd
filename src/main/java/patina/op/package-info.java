/**
 * What a kind of node is made of. An {@link patina.op.Operator} declares its ports and parameters once; the inspector,
 * the checks of a graph file, the cache key and the reference all derive from that.
 */
@NullMarked
package patina.op;

import org.jspecify.annotations.NullMarked;
