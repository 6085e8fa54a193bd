package patina.ui.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import patina.ui.Fx;
import patina.ui.command.Command;
import patina.ui.window.Menus;

/** What differs between desktops, each tried with the desktop as a parameter. */
class WindowSystemTest extends ApplicationTest {
    private final Pane pane = new Pane();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private Stage stage;

    @Override
    public void start(Stage primary) {
        stage = new Stage();
        stage.setScene(new Scene(pane, 200, 200));
        stage.show();
    }

    @Override
    public void stop() {
        stage.hide();
    }

    @ParameterizedTest
    @CsvSource({"MAC, SECONDARY", "WINDOWS, PRIMARY"})
    void aControlClickIsARightClickOnMacOsFromPressToRelease(WindowSystem system, MouseButton button) {
        List<MouseEvent> events = new CopyOnWriteArrayList<>();
        Fx.run(() -> {
            ControlClick.install(stage.getScene(), system);
            pane.setOnMousePressed(events::add);
            pane.setOnMouseReleased(events::add);
            pane.setOnMouseClicked(events::add);
        });
        moveTo(pane).press(KeyCode.CONTROL).press(MouseButton.PRIMARY).release(KeyCode.CONTROL);
        release(MouseButton.PRIMARY);
        assertThat(events).extracting(MouseEvent::getButton).containsExactly(button, button, button);
        assertThat(events.get(0).isPrimaryButtonDown()).isEqualTo(button == MouseButton.PRIMARY);
        assertThat(events.get(0).isSecondaryButtonDown()).isEqualTo(button == MouseButton.SECONDARY);
        assertThat(events.get(0).getX()).isEqualTo(100);

        events.clear();
        clickOn(MouseButton.PRIMARY);
        assertThat(events).extracting(MouseEvent::getButton).containsOnly(MouseButton.PRIMARY);
    }

    @Test
    void theSystemMenuBarNamesKeysButIsGivenNoneToActOn() {
        Command noise = Command.of(Command.Menu.FILE, "", "Noise", () -> heard.add("noise"), "N");
        Fx.run(() -> {
            Menus menus = new Menus(menu -> List.of(noise), Runnable::run, WindowSystem.MAC);
            Menu file = menus.view().getMenus().get(0);
            file.show();
            assertThat(menus.view().isUseSystemMenuBar()).isTrue();
            assertThat(file.getItems().get(0).getText()).isEqualTo("Noise  (N)");
            assertThat(file.getItems().get(0).getAccelerator()).isNull();
            file.getItems().get(0).fire();
        });
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(heard).containsExactly("noise");
    }

    @Test
    void filesFromFinderAreOpenedAndQuitStillReachesTheToolkit() {
        Fx.run(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler toolkit = glass.getEventHandler();
            glass.setEventHandler(new Application.EventHandler() {
                @Override
                public void handleQuitAction(Application application, long time) {
                    heard.add("quit");
                }
            });
            try {
                FinderFiles.listen(WindowSystem.MAC, file -> heard.add(String.valueOf(file.getFileName())));
                String[] files = {"/a/patina.jar", "/a/wall.json", "patina.Main", "/a/Photo.PNG"};
                glass.getEventHandler().handleOpenFilesAction(glass, 0, files);
                glass.getEventHandler().handleQuitAction(glass, 0);
            } finally {
                glass.setEventHandler(toolkit);
            }
        });
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(heard).containsExactly("quit", "wall.json", "Photo.PNG");
    }

    @Test
    void onX11AMaximisedWindowDoesNotOwnADialogButIgnoresInputWhileItIsOpen() {
        Runnable poke = () -> {
            Event.fireEvent(pane, new KeyEvent(KeyEvent.KEY_PRESSED, "", "n", KeyCode.N, false, false, false, false));
            Event.fireEvent(stage, new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        };
        Fx.run(() -> {
            pane.setOnKeyPressed(event -> heard.add("key"));
            stage.setOnCloseRequest(event -> heard.add("close"));
            assertThat(new DialogOwner(stage, WindowSystem.X11).show(Optional::of))
                    .contains(stage);
            stage.setMaximized(true);
            assertThat(new DialogOwner(stage, WindowSystem.MAC).show(Optional::of))
                    .contains(stage);

            Optional<Window> owner = new DialogOwner(stage, WindowSystem.X11).show(window -> {
                poke.run();
                return Optional.of(window);
            });
            assertThat(owner.orElseThrow()).isNotEqualTo(stage);
            assertThat(((Stage) owner.orElseThrow()).getOwner()).isNull();
            assertThat(owner.orElseThrow().isShowing()).isFalse();
            assertThat(heard).isEmpty();
            poke.run();
        });
        assertThat(heard).containsExactly("key", "close");
    }
}
