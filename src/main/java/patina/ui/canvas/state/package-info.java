/** What the parts of the canvas share: the part of the graph in view, and what lies under the pointer. */
@NullMarked
package patina.ui.canvas.state;

import org.jspecify.annotations.NullMarked;
