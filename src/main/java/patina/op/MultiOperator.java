package patina.op;

import java.util.List;
import patina.texture.Frame;
import patina.texture.Texture;

/** An operator with several outputs, which it declares in its constructor and computes together. */
public abstract class MultiOperator extends Operator {
    protected MultiOperator(String type, Category category, String summary, String... aliases) {
        super(type, category, summary, aliases);
    }

    @Override
    public abstract List<Texture> renderAll(Args args, Frame frame);

    @Override
    public final Texture render(Args args, Frame frame) {
        return renderAll(args, frame).get(0);
    }
}
