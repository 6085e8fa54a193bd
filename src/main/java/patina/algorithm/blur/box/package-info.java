/** Blurs made of boxes, which cost the same at every radius. */
@NullMarked
package patina.algorithm.blur.box;

import org.jspecify.annotations.NullMarked;
