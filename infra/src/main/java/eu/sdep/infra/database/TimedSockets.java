package eu.sdep.infra.database;

import eu.sdep.infra.threads.Timers;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Sockets whose time-out covers writing too. A plain one blocks without limit once a silent peer has let its buffer
 * fill. Public because the driver makes it by name.
 */
public final class TimedSockets extends SocketFactory {
    private static final ScheduledExecutorService TIMER = Timers.daemon("socket-watch");
    private static final ThreadLocal<TimedSocket> LAST_USED = new ThreadLocal<>();

    /** The socket that this thread last wrote to. The driver offers no other way from a connection to its socket. */
    static @Nullable TimedSocket takeLastUsed() {
        TimedSocket socket = LAST_USED.get();
        LAST_USED.remove();
        return socket;
    }

    @Override
    public Socket createSocket() {
        return new TimedSocket();
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress localHost, int localPort) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) throws IOException {
        throw onlyUnconnected();
    }

    private static SocketException onlyUnconnected() {
        return new SocketException("The driver connects its sockets itself");
    }

    static final class TimedSocket extends Socket {
        private static final int PIECE = 128 << 10;

        private volatile boolean reading;
        private volatile boolean writing;
        private volatile long since;

        TimedSocket() {
            lookLater();
        }

        /** Whether a read or a write has been waiting for over two seconds. */
        boolean isStalled() {
            return (reading || writing) && System.nanoTime() - since > TimeUnit.SECONDS.toNanos(2);
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return new FilterInputStream(super.getInputStream()) {
                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    since = System.nanoTime();
                    reading = true;
                    try {
                        return in.read(bytes, offset, length);
                    } finally {
                        reading = false;
                    }
                }
            };
        }

        @Override
        public OutputStream getOutputStream() throws IOException {
            return new FilterOutputStream(super.getOutputStream()) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    LAST_USED.set(TimedSocket.this);
                    try {
                        for (int done = 0; done < length; done += PIECE) {
                            since = System.nanoTime();
                            writing = true;
                            out.write(bytes, offset + done, Math.min(PIECE, length - done));
                        }
                    } finally {
                        writing = false;
                    }
                }
            };
        }

        private void lookLater() {
            var unused = TIMER.schedule(this::closeIfStuck, 1, TimeUnit.SECONDS);
        }

        private void closeIfStuck() {
            try {
                long limit = TimeUnit.MILLISECONDS.toNanos(getSoTimeout());
                if (writing && limit > 0 && System.nanoTime() - since > limit) {
                    close();
                } else {
                    lookLater();
                }
            } catch (IOException closed) {
                // The watch ends with the socket.
            }
        }
    }
}
