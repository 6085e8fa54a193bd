/** Writes the image formats other than PNG. */
@NullMarked
package patina.codec.writer;

import org.jspecify.annotations.NullMarked;
