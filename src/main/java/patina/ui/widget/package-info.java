/** Small controls, and work behind the scenes, that several panels need. */
@NullMarked
package patina.ui.widget;

import org.jspecify.annotations.NullMarked;
