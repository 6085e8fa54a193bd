/** Image files in and out. */
@NullMarked
package patina.codec;

import org.jspecify.annotations.NullMarked;
