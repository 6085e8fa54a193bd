package patina.shading;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An environment to light the preview: a built-in one, or a panorama from a file. Threads can share it. */
public final class Lighting {
    public static final Lighting STUDIO = new Lighting("studio", -50, 34, StudioLighting::rig);

    public static final List<Lighting> BUILT_IN = List.of(
            STUDIO,
            outdoors("daylight", SkyLighting.DAYLIGHT),
            outdoors("overcast", SkyLighting.OVERCAST),
            outdoors("sunset", SkyLighting.SUNSET));

    /** Of the files that {@link #read} takes: in lower case, without the dot. */
    public static final List<String> EXTENSIONS = List.of("hdr", "exr");

    private final String name;
    private final float keyYaw;
    private final float keyPitch;
    private final Supplier<LightRig> maker;

    /** Made when first asked for, since that takes a moment. */
    private @Nullable LightRig rig;

    private Lighting(String name, float keyYaw, float keyPitch, Supplier<LightRig> maker) {
        this.name = name;
        this.keyYaw = keyYaw;
        this.keyPitch = keyPitch;
        this.maker = maker;
    }

    public static Optional<Lighting> builtIn(String name) {
        return BUILT_IN.stream().filter(lighting -> lighting.name.equals(name)).findFirst();
    }

    /** From an equirectangular panorama in linear light. Throws {@code FileException} if it cannot be read. */
    public static Lighting read(Path file) {
        Panorama panorama = Panorama.read(file);
        return new Lighting(String.valueOf(file.getFileName()), panorama.keyYaw(), panorama.keyPitch(), panorama::rig);
    }

    public String name() {
        return name;
    }

    /** Where the key light stands in the surroundings, in the terms of a {@link View}. */
    float keyYaw() {
        return keyYaw;
    }

    /** Where the key light starts. A panorama's is often behind the shape, so it is turned to the front. */
    float startYaw() {
        return BUILT_IN.contains(this) ? keyYaw : STUDIO.keyYaw;
    }

    float keyPitch() {
        return keyPitch;
    }

    /** Degrees by which the surroundings turn for a key light at this yaw. Only a studio stays put. */
    float turn(float lightYaw) {
        return equals(STUDIO) ? 0 : lightYaw - keyYaw;
    }

    synchronized LightRig rig() {
        if (rig == null) {
            rig = maker.get();
        }
        return rig;
    }

    private static Lighting outdoors(String name, SkyLighting sky) {
        return new Lighting(name, sky.sunYaw(), sky.sunPitch(), sky::rig);
    }
}
