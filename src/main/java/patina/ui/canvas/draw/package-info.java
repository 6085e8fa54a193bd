/** The viewport, colours, fonts and drawing calls of the canvas. */
@NullMarked
package patina.ui.canvas.draw;

import org.jspecify.annotations.NullMarked;
