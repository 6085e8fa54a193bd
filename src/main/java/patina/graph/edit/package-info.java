/** Edits of a graph. Each returns a new graph, or throws {@link patina.graph.GraphException} if it is refused. */
@NullMarked
package patina.graph.edit;

import org.jspecify.annotations.NullMarked;
