/** Small controls that several panels need. */
@NullMarked
package patina.ui.widget;

import org.jspecify.annotations.NullMarked;
