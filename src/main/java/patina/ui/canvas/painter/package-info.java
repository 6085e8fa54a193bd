/** Draws the nodes, wires and frames of a graph. */
@NullMarked
package patina.ui.canvas.painter;

import org.jspecify.annotations.NullMarked;
