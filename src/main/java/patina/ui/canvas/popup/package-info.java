/** The menus and small forms that open over the canvas. */
@NullMarked
package patina.ui.canvas.popup;

import org.jspecify.annotations.NullMarked;
