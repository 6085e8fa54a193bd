/** Blurs and the filters built on them. */
@NullMarked
package patina.ops.blur;

import org.jspecify.annotations.NullMarked;
