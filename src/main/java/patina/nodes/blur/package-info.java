/** Blurs and the filters built on them. */
@NullMarked
package patina.nodes.blur;

import org.jspecify.annotations.NullMarked;
