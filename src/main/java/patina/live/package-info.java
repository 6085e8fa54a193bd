/** Keeps the pictures of an open graph up to date while it is edited. */
@NullMarked
package patina.live;

import org.jspecify.annotations.NullMarked;
