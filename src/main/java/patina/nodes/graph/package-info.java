/** Where textures enter and leave a graph, and the nodes that only keep it tidy. */
@NullMarked
package patina.nodes.graph;

import org.jspecify.annotations.NullMarked;
