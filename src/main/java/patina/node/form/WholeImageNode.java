package patina.node.form;

import patina.node.BuiltInNode;
import patina.node.Category;

/** A node that runs its own loop, because it needs neighbouring pixels, the whole picture or whole planes. */
public abstract class WholeImageNode extends BuiltInNode {
    protected WholeImageNode(String type, Category category, String summary) {
        super(type, category, summary);
    }
}
