/** Image algorithms that know nothing of graphs. Their lengths are in pixels. */
@NullMarked
package patina.algorithm;

import org.jspecify.annotations.NullMarked;
