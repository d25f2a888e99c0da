package eu.sdep.formats.sheet;

import java.util.Arrays;

/** Finds records of a {@link Scratch} by a number, with eight bytes of heap for each. */
final class SortedOffsets {
    private long[] entries = new long[0];
    private int count;
    private boolean sorted = true;

    void add(int key, int offset) {
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, count + count / 2 + 16);
        }
        entries[count++] = (long) key << 32 | offset;
        sorted = false;
    }

    int size() {
        return count;
    }

    int key(int index) {
        return (int) (sorted()[index] >> 32);
    }

    int offset(int index) {
        return (int) sorted()[index];
    }

    /** The index of the first entry with this key or a greater one. */
    int first(int key) {
        int found = Arrays.binarySearch(sorted(), 0, count, (long) key << 32);
        return found < 0 ? -found - 1 : found;
    }

    private long[] sorted() {
        if (!sorted) {
            Arrays.sort(entries, 0, count);
            sorted = true;
        }
        return entries;
    }
}
