package eu.sdep.app.log;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Timeline;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Queue;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.datasource.DelegatingDataSource;

class DirectoryTest {
    private final TestServer server = TestServer.shared();
    private final Queue<Runnable> beforeNextQuery = new ArrayDeque<>();
    private final Db db = new Db(new DelegatingDataSource(server.bean(DataSource.class)) {
        @Override
        public Connection getConnection() throws SQLException {
            if (!beforeNextQuery.isEmpty()) {
                beforeNextQuery.remove().run();
            }
            return super.getConnection();
        }
    });

    @Test
    void anAreaThatIsReadWhileTheDirectoryStartsAfreshHasItsAuthoritysNewName() {
        ApiClient authority = server.authority();
        String areaId = authority.newArea();
        var directory = new Directory(new EventLog(db), new Timeline(db));
        beforeNextQuery.add(() -> {
            directory.refresh();
            assertThat(directory.party(PartyKind.AUTHORITY, authority.id())).isPresent();
            server.renamed(authority, "New name")
                    .upload(new Multipart().field("areaId", areaId).file("area.zip", new byte[] {1}))
                    .expect(201);
        });

        AreaVersion area = directory.area(authority.id(), areaId).orElseThrow().latest();

        assertThat(area.authority().name()).isEqualTo("New name");
    }
}
