package patina.filter.convolution;

import java.util.List;
import java.util.function.IntFunction;
import patina.work.Workers;

/** Applies a sum of symmetric separable kernels, one row of results at a time, so nothing in between is kept. */
public final class SeparableConvolution extends TiledConvolution {
    private final SeparablePasses first;
    private final int firstPlanes;
    private final SeparablePasses rest;

    public SeparableConvolution(List<SeparableTerm> kernel) {
        this(kernel, 0, kernel);
    }

    /** With one kernel for so many planes, and another for the rest. */
    public SeparableConvolution(List<SeparableTerm> first, int firstPlanes, List<SeparableTerm> rest) {
        this.first = new SeparablePasses(first);
        this.firstPlanes = firstPlanes;
        this.rest = new SeparablePasses(rest);
    }

    @Override
    int reach() {
        return Math.max(first.reach(), rest.reach());
    }

    @Override
    IntFunction<Pass> passes(int stride, Workers workers) {
        Pass firstPass = first.pass(stride, workers);
        Pass restPass = rest.pass(stride, workers);
        return plane -> plane < firstPlanes ? firstPass : restPass;
    }
}
