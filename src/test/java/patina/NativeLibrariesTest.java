package patina;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import patina.testing.Processes;

class NativeLibrariesTest {
    @Test
    void theMachineThatBuildsIsServed() {
        assertThat(NativeLibraries.problem()).isEmpty();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void eachSystemsLibrariesServeOneProcessor() {
        assertThat(NativeLibraries.problem("Windows 11", "amd64")).isEmpty();
        assertThat(NativeLibraries.problem("Mac OS X", "aarch64")).isEmpty();
        assertThat(NativeLibraries.problem("Windows 11", "aarch64").orElseThrow())
                .contains("Windows 11 and aarch64", "are for x64");
        assertThat(NativeLibraries.problem("Mac OS X", "x86_64").orElseThrow())
                .contains("Mac OS X and x86_64", "are for ARM64");
        assertThat(NativeLibraries.problem("Linux", "aarch64").orElseThrow()).contains("are for x64");
        assertThat(NativeLibraries.problem("FreeBSD", "amd64").orElseThrow()).contains("for FreeBSD are missing");
    }

    @Test
    void theEditorOnAnotherProcessorSaysSoInOneLine() throws Exception {
        Process process =
                Processes.java(List.of("-Dos.arch=riscv64"), Main.class).start();

        assertThat(Processes.outputOf(process))
                .contains("built for another system or processor", "riscv64", "Build Patina on this machine")
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
