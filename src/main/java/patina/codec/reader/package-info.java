/** A reader for each image format other than PNG. */
@NullMarked
package patina.codec.reader;

import org.jspecify.annotations.NullMarked;
