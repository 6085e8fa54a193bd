/** Where nodes, wires and frames lie on the canvas, and automatic layout. */
@NullMarked
package patina.layout;

import org.jspecify.annotations.NullMarked;
