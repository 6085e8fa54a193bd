package patina;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String[] FROM_JAVA = {"as", "Java", "read", "it"};

    private static String[] restore(String line) {
        return WindowsArguments.restore(FROM_JAVA, line, WESTERN);
    }

    @Test
    void aLineWithinTheCodePageIsLeftToJava() {
        assertThat(restore("render été.json")).isSameAs(FROM_JAVA);
    }

    @Test
    void namesOutsideTheCodePageComeBackWhole() {
        assertThat(restore(" render  \"D:\\моя стена\\壁.json\"\t-o vioară\\ \"\" "))
                .containsExactly("render", "D:\\моя стена\\壁.json", "-o", "vioară\\", "");
    }

    @Test
    void quotesAndBackslashesFollowTheRulesOfWindows() {
        assertThat(restore("壁 t.text=\\\"a\\\" \"b c\\\\\" d\\\\\\\"e \"f\"\"g\" \\\\host\\share h\"i j\"k"))
                .containsExactly("壁", "t.text=\"a\"", "b c\\", "d\\\"e", "f\"g", "\\\\host\\share", "hi jk");
    }

    @Test
    void wildcardsOutsideQuotesMatchFilesInAnyLetterCase(@TempDir Path folder) throws IOException {
        for (String name : List.of("стена1.json", "Стена2.JSON", "стена1.png", "стена1-json")) {
            Files.createFile(folder.resolve(name));
        }
        String in = folder + File.separator;

        assertThat(restore("\"" + in + "\"стена?.json \"" + in + "*.json\" \"" + in + "\"*.none"))
                .containsExactly(in + "Стена2.JSON", in + "стена1.json", in + "*.json", in + "*.none");
    }
}
