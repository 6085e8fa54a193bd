/** Operators that join several textures. */
@NullMarked
package patina.ops.combine;

import org.jspecify.annotations.NullMarked;
