package patina.node.form;

import java.util.List;
import patina.node.Input;
import patina.node.Values;

/**
 * A node type that wants what feeds some of its inputs computed several times, under different seeds. Variant 0 arrives
 * at the input itself, and the others at {@link #variantOf}, perhaps at a smaller size.
 */
public interface TakesVariants {
    int MOST_VARIANTS = 64;

    List<Input> variedInputs();

    /** How many variants it wants of each, up to {@link #MOST_VARIANTS}. */
    int variantCount(Values values);

    /** The share of the texture's width and height that a variant needs to have, at least. */
    float variantDetail(Values values);

    static Input variantOf(Input input, int variant) {
        return variant == 0 ? input : new Input(input.name() + "#" + variant, false, "");
    }
}
