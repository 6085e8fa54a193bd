/** The canvas on which a graph is seen and wired. */
@NullMarked
package patina.ui.canvas;

import org.jspecify.annotations.NullMarked;
