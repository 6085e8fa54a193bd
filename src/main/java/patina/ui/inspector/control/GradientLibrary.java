package patina.ui.inspector.control;

import java.util.List;
import patina.texture.ColorGradient;

/** Gradients to start a material from. Each runs from what lies deep or dark to what stands out. */
final class GradientLibrary {
    record Entry(String family, String name, ColorGradient gradient) {}

    static final List<Entry> ALL = List.of(
            entry("Stone", "Granite", 0x1d1c1e, 0x55504f, 0x8c7f7a, 0xb9a79d, 0xe2dcd5),
            entry("Stone", "Sandstone", 0x7a5236, 0xb0804f, 0xc99f6b, 0xbf8f5e, 0xe6cfa3),
            entry("Stone", "Slate", 0x1c2024, 0x30373e, 0x454d54, 0x5d6266, 0x7d8489),
            entry("Stone", "Marble", 0x4a4d54, 0xa9abb0, 0xdcdbd8, 0xebe9e4, 0xf4f2ed),
            entry("Stone", "Concrete", 0x54524e, 0x77756f, 0x8e8c85, 0xa09d95, 0xbab7ae),
            entry("Stone", "Red brick", 0x3a1d17, 0x6e2f20, 0x93432b, 0xa95c3a, 0xc48a62),
            entry("Wood", "Oak", 0x4a2f18, 0x7d5630, 0xa07745, 0xb8915c, 0xd2b07c),
            entry("Wood", "Walnut", 0x1e120b, 0x3a2416, 0x553722, 0x6e4b30, 0x8b6846),
            entry("Wood", "Pine", 0x8a5226, 0xbd8748, 0xd9b070, 0xe5c68d, 0xf0dbac),
            entry("Wood", "Mahogany", 0x240c08, 0x481a10, 0x692a18, 0x843c22, 0xa05834),
            entry("Wood", "Driftwood", 0x2e2a26, 0x57514a, 0x7c766d, 0x9c978d, 0xc2beb4),
            entry("Metal", "Steel", 0x4b4f54, 0x7d8288, 0xa5a9ae, 0xc6c9cc, 0xe1e3e5),
            entry("Metal", "Gold", 0x6b4512, 0xb5842a, 0xe2b64f, 0xf7d77e, 0xffedb5),
            entry("Metal", "Copper", 0x43200f, 0x8a4526, 0xc4734a, 0xe59c75, 0xf7c6a8),
            entry("Metal", "Verdigris", 0x3a2418, 0x6b4a2e, 0x3f7565, 0x58a892, 0xa5d9c5),
            entry("Metal", "Rusty iron", 0x1d1a1a, 0x3f271c, 0x74361a, 0xa85521, 0xd08d45),
            entry("Metal", "Heat tint", 0xb9b9b4, 0xd3b56a, 0x96573a, 0x5b3a78, 0x2f5a9c, 0x8fb4c8),
            entry("Ground", "Soil", 0x17100b, 0x30221a, 0x4a3626, 0x634c36, 0x85705a),
            entry("Ground", "Sand", 0x8f7048, 0xb6966a, 0xcfb385, 0xdfc89e, 0xf0e1c0),
            entry("Ground", "Clay", 0x4f2a1b, 0x83472b, 0xa8653f, 0xc0845a, 0xd9ab84),
            entry("Ground", "Grass", 0x14200b, 0x2b4514, 0x4a6b1f, 0x738c33, 0xb0b25c),
            entry("Ground", "Ice", 0x123a57, 0x3a7ba0, 0x83b9d3, 0xc5e2ee, 0xf6fbfd),
            entry("Ground", "Terrain", 0x0d2c52, 0x2f7fa6, 0xd8c793, 0x4f7d33, 0x2f5226, 0x6e6354, 0xf5f5f5),
            entry("Other", "Leather", 0x1f0f08, 0x432112, 0x66361c, 0x844c29, 0xa87045),
            entry("Other", "Denim", 0x111c30, 0x1f3556, 0x35557e, 0x6283a6, 0xb4c5d6),
            entry("Other", "Lava", 0x0c0a0a, 0x2a1512, 0x9c1c06, 0xf56a0a, 0xffe27a),
            entry("Other", "Neon", 0x0a0620, 0x3b1283, 0xd6249f, 0x2fd4f0, 0xf0ffff),
            entry("Other", "Spectrum", 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0xff0000),
            entry("Other", "Greys", 0x000000, 0xffffff));

    private GradientLibrary() {}

    private static Entry entry(String family, String name, int... colors) {
        return new Entry(family, name, ColorGradient.evenly(colors));
    }
}
