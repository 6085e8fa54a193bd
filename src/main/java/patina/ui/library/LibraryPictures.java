package patina.ui.library;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import patina.document.Document;
import patina.document.NodeChoice;
import patina.graph.Graph;
import patina.library.GroupPicture;
import patina.library.LibraryEntry;
import patina.library.NodePictures;
import patina.log.Log;
import patina.node.Category;
import patina.texture.AreaAverage;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.ui.session.Images;
import patina.work.Workers;

/** Loads or renders the pictures of the library's entries in the background, each when it is first shown. */
record LibraryPictures(Document document) {
    /** Editing a group leaves pictures of its old states behind, so the cache is emptied when it has this many. */
    private static final int MOST_KEPT = 500;

    private static final Map<List<Object>, CompletableFuture<Optional<Image>>> CACHE = new ConcurrentHashMap<>();
    private static final Executor LOADING = newThread("patina-library-pictures");
    private static final Executor RENDERING = newThread("patina-library-renders");

    /** Hands the picture to {@code show} on the window's thread, if there is one. {@code side} is in points. */
    void request(NodeChoice choice, int side, Consumer<Image> show) {
        // The software pipeline shrinks crudely, so each picture is made at the size at which it is shown.
        int pixels = (int) Math.ceil(side * Screen.getPrimary().getOutputScaleX());
        CompletableFuture<Optional<Image>> picture = find(choice, pixels);
        if (picture.isDone()) {
            picture.join().ifPresent(show);
        } else {
            picture.thenAcceptAsync(image -> image.ifPresent(show), Platform::runLater)
                    .exceptionally(fault -> {
                        Log.trace(fault);
                        return null;
                    });
        }
    }

    private CompletableFuture<Optional<Image>> find(NodeChoice choice, int pixels) {
        Optional<String> stored = (choice.family() == Category.GROUP
                        ? choice.entry().flatMap(LibraryEntry::picture)
                        : NodePictures.of(choice.type().type()))
                .map(URL::toExternalForm);
        if (stored.isPresent() || choice.family() != Category.GROUP) {
            return cached(
                    List.of(stored, pixels),
                    () -> stored.map(url -> new Image(url, pixels, pixels, true, true)),
                    LOADING);
        }
        Graph fragment = choice.fragment();
        Path folder = document.folder();
        RenderContext shown = new RenderContext(Size.square(pixels), Workers.all());
        return cached(
                List.of(fragment, folder, pixels),
                () -> GroupPicture.render(fragment, folder, Workers.all())
                        .map(texture ->
                                Images.of(pixels < texture.width() ? AreaAverage.resize(texture, shown) : texture)),
                RENDERING);
    }

    private static CompletableFuture<Optional<Image>> cached(
            List<Object> key, Supplier<Optional<Image>> make, Executor thread) {
        if (CACHE.size() > MOST_KEPT) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(
                key,
                missing -> CompletableFuture.supplyAsync(make, thread).exceptionally(fault -> {
                    // The entry works without its picture, and the canvas reports the fault if the user adds it.
                    Log.trace(fault);
                    return Optional.empty();
                }));
    }

    private static Executor newThread(String name) {
        return Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
