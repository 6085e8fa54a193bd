/** Blurs made of boxes, which cost the same at every radius. */
@NullMarked
package patina.filter.box;

import org.jspecify.annotations.NullMarked;
