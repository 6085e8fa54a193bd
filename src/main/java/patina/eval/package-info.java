/**
 * From a graph to pixels. A {@link patina.eval.Plan} checks a graph and flattens it into steps, each named by a digest
 * of all that its result depends on; an {@link patina.eval.Evaluator} computes the steps that its cache lacks. Nothing
 * is ever invalidated: a changed node simply has another digest.
 */
@NullMarked
package patina.eval;

import org.jspecify.annotations.NullMarked;
