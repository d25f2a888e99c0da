package eu.sdep.infra.database;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TimedSocketsTest {
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void writingToAPeerThatTakesNothingFailsInsteadOfHanging() throws IOException {
        try (var peer = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Socket socket = new TimedSockets().createSocket()) {
            socket.connect(peer.getLocalSocketAddress());
            socket.setSoTimeout(100);
            OutputStream out = socket.getOutputStream();
            assertThatThrownBy(() -> out.write(new byte[64 << 20])).isInstanceOf(SocketException.class);
        }
    }
}
