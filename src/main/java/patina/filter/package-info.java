/** Image algorithms that know nothing of graphs. Their lengths are in pixels. */
@NullMarked
package patina.filter;

import org.jspecify.annotations.NullMarked;
