/**
 * What a kind of node is made of. A {@link NodeType} declares its ports and parameters once; the inspector,
 * the checks of a graph file, the cache key and the reference all derive from that.
 */
@NullMarked
package patina.node;

import org.jspecify.annotations.NullMarked;
