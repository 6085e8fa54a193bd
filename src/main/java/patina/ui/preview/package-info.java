/** The picture of the node being shown, and the lit material. */
@NullMarked
package patina.ui.preview;

import org.jspecify.annotations.NullMarked;
