package eu.sdep.formats.sheet;

import java.util.AbstractList;
import java.util.List;

/** The ways to read one file. Closing deletes what is kept between passes; no reading may be used after that. */
public final class Readings extends AbstractList<Reading> implements AutoCloseable {
    private final List<Reading> all;
    private final Runnable release;

    Readings(List<Reading> all, Runnable release) {
        this.all = all;
        this.release = release;
    }

    @Override
    public Reading get(int index) {
        return all.get(index);
    }

    @Override
    public int size() {
        return all.size();
    }

    @Override
    public void close() {
        release.run();
    }
}
