/** The parameters of the node being edited, or of the graph, with controls built from their declarations. */
@NullMarked
package patina.ui.inspector;

import org.jspecify.annotations.NullMarked;
