/** Reads and writes PNG files. */
@NullMarked
package patina.codec.png;

import org.jspecify.annotations.NullMarked;
