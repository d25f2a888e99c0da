package eu.sdep.app;

import static java.util.Objects.requireNonNull;

import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.settings.Operations;
import eu.sdep.infra.settings.Settings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** A running entry point. */
public final class Server implements AutoCloseable {
    private static final int CONNECTIONS = 16;

    private final Installation installation;
    private final ConfigurableApplicationContext context;
    private final String host;

    private Server(Installation installation, ConfigurableApplicationContext context, String host) {
        this.installation = installation;
        this.context = context;
        this.host = host;
    }

    /** @param port 0 for any free one */
    public static Server start(Settings settings, Set<Side> sides, String host, int port) {

        requireFree(host, port);
        Installation installation =
                Installation.open(settings, Database.openForServing(settings.database(), CONNECTIONS));
        try {
            if (sides.contains(Side.QUERY)) {
                // Makes the key at first start, and stops here with one sentence if it is unusable.
                installation.checkpoints().key();
                installation.modelSettings().requireUnchanged();
            }
            installation.database().keepRunning();
            var application = new SpringApplication(Wiring.of(sides));
            application.setRegisterShutdownHook(false);
            application.addInitializers(context -> {
                context.getBeanFactory().registerSingleton("settings", settings);
                context.getBeanFactory().registerSingleton("installation", installation);
            });
            // Only our own properties: a stray application.properties in the working folder is not ours.
            ConfigurableApplicationContext started = application.run(
                    "--spring.config.location=classpath:/server.properties",
                    "--logging.structured.format.console=" + structuredFormat(settings),
                    "--server.address=" + host,
                    "--server.port=" + port);
            return new Server(installation, started, host);
        } catch (RuntimeException failure) {
            installation.close();
            throw failure;
        }
    }

    private static String structuredFormat(Settings settings) {
        return settings.operations().logFormat() == Operations.LogFormat.JSON ? "ecs" : "";
    }

    /** Before the database starts, so that the commonest mistake costs no time and gets one sentence. */
    private static void requireFree(String host, int port) {
        try (var probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
        } catch (IOException | IllegalArgumentException refused) {
            throw new StartupFailure(
                    "Cannot listen on " + host + " port " + port + " (" + refused.getMessage()
                            + "); choose another with --host or --port.",
                    refused);
        }
    }

    public URI uri() {
        int port = requireNonNull(((WebServerApplicationContext) context).getWebServer())
                .getPort();
        try {
            return new URI("http", null, host, port, null, null, null);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException("The server listens on a host that has no address", impossible);
        }
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** Finishes the requests under way, then stops. */
    @Override
    public void close() {
        context.close();
        installation.close();
    }
}
