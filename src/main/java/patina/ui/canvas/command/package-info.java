/** The commands that the canvas adds to the menus. */
@NullMarked
package patina.ui.canvas.command;

import org.jspecify.annotations.NullMarked;
