/** What the mouse does on the canvas: one small class for each gesture. */
@NullMarked
package patina.ui.canvas.gesture;

import org.jspecify.annotations.NullMarked;
