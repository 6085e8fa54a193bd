package patina.eval;

import patina.json.Json;
import patina.node.Names;

/** The part of a node or of a graph that a {@link Problem} is about. A frame's name is its title. */
public record Subject(Kind kind, String name) {
    public enum Kind {
        PARAMETER,
        INPUT,
        KEY,
        FRAME,
        EXPOSED_PARAMETER,
        VARIABLE,
        LOOK;

        public Subject named(String name) {
            return new Subject(this, name);
        }

        /** The kind as messages spell it. */
        String words() {
            return Names.of(this).replace('-', ' ');
        }
    }

    /** As messages name it, such as {@code parameter "radius"}. Titles and looks' names are escaped. */
    @Override
    public String toString() {
        return kind.words() + " "
                + (kind == Kind.FRAME || kind == Kind.LOOK ? Json.of(name).toString() : "\"" + name + "\"");
    }
}
