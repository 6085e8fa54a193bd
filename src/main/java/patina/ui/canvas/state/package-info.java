/** The state that the parts of the canvas share: the gesture in progress, what is under the pointer, the minimap. */
@NullMarked
package patina.ui.canvas.state;

import org.jspecify.annotations.NullMarked;
