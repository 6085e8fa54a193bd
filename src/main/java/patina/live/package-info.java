/** Schedules the renders and the drawing that keep an open graph's pictures up to date while it is edited. */
@NullMarked
package patina.live;

import org.jspecify.annotations.NullMarked;
