package patina.nodes.noise;

import patina.testing.Pictures;
import patina.texture.Texture;

/** Measures of a grey texture as a random field. */
final class Statistics {
    private Statistics() {}

    static double deviation(Texture texture) {
        return Math.sqrt(covariance(texture, 0, 0));
    }

    /** With a copy of itself that is shifted round by so many pixels. */
    static double correlation(Texture texture, int dx, int dy) {
        return covariance(texture, dx, dy) / covariance(texture, 0, 0);
    }

    private static double covariance(Texture texture, int dx, int dy) {
        double mean = Pictures.mean(texture, 0);
        double sum = 0;
        for (int y = 0; y < texture.height(); y++) {
            for (int x = 0; x < texture.width(); x++) {
                double other = Pictures.at(texture, (x + dx) % texture.width(), (y + dy) % texture.height(), 0);
                sum += (Pictures.at(texture, x, y, 0) - mean) * (other - mean);
            }
        }
        return sum / texture.size().pixels();
    }
}
