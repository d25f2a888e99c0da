package eu.sdep.app.imports;

import static eu.sdep.app.support.Imported.IMPORTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.command.imports.ImportErasure;
import eu.sdep.infra.database.Db;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNameErasureTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient platform = server.platform();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ΑΜΑ-00123.xlsx             | ΑΜΑ-00123
            Μάιος άμα 00124.xlsx       | ΑΜΑ-00124
            ΟΔΟΣ125.csv                | οδος 125
            KÖ-123.xlsx                | KÖ-123
            KO\u0308-126.xlsx         | kö 126
            ko_127 (copy).xlsx         | KÖ-127
            Straße 128.xlsx            | STRASSE-128
            ŁÓDŹ.129.xlsx              | lodz129
            СОФ\u00a0130.xlsx         | соф-130
            İZM-131.xlsx               | izm131
            ＡＢ１３２.xlsx              | AB 132
            K%C3%96-133.xlsx           | KÖ-133
            100% KÖ-134.xlsx           | KÖ-134
            """)
    void aNameThatHoldsTheNumberIsErasedFromEveryImportThatHasIt(String filename, String number) {
        upload("other-999.xlsx");
        String first = upload(filename);
        Imported.end(
                platform,
                platform.send(
                        "POST",
                        IMPORTS + "/" + first + "/again",
                        Multipart.CONTENT_TYPE,
                        new Multipart().field("dryRun", "true").bytes()));
        assertThat(platform.get(IMPORTS).json().findValuesAsString("filename"))
                .containsExactly(filename, filename, "other-999.xlsx");

        new ImportErasure(server.bean(Db.class)).eraseRegistration(number);

        assertThat(platform.get(IMPORTS).json().findValues("filename"))
                .filteredOn(name -> !name.isNull())
                .extracting(name -> name.stringValue())
                .containsExactly("other-999.xlsx");
    }

    private String upload(String filename) {
        return Imported.end(platform, Imported.start(platform, Imported.form(filename, "no table".getBytes(UTF_8))))
                .string("/id");
    }
}
