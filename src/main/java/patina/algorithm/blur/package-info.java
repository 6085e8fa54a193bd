/** What all blurs share: edges, alpha weighting and linear light. Each kind of blur has a package below this one. */
@NullMarked
package patina.algorithm.blur;

import org.jspecify.annotations.NullMarked;
