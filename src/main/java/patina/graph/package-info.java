/**
 * The graph as an immutable value: nodes, wires, frames and groups. A graph may hold mistakes, such as an unknown
 * type or a bad value, and keeps them through a save; {@code patina.eval.Plan} finds them.
 */
@NullMarked
package patina.graph;

import org.jspecify.annotations.NullMarked;
