package patina.node;

/** A port that gives a texture. */
public record Output(String name, String help) {}
