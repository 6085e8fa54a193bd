package patina.node;

/** A port that takes a texture. */
public record Input(String name, boolean required, String help) {}
