package eu.sdep.infra.web;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/**
 * Ignores Spring's flush after each body. Tomcat then knows the length of a short answer, sends it in one write, and
 * does not set up a compressor for it.
 */
final class Unflushed extends HttpServletResponseWrapper {
    Unflushed(HttpServletResponse response) {
        super(response);
    }

    @Override
    public void flushBuffer() {
        // Tomcat flushes when the request ends.
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream out = super.getOutputStream();
        return new ServletOutputStream() {
            @Override
            public void write(int value) throws IOException {
                out.write(value);
            }

            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                out.write(buffer, offset, length);
            }

            @Override
            public boolean isReady() {
                return out.isReady();
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                out.setWriteListener(listener);
            }
        };
    }
}
