package eu.sdep.app.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

final class PortNumber implements ITypeConverter<Integer> {
    static final int DEFAULT = 8080;
    static final int ANY_FREE = 0;
    private static final int HIGHEST = 65_535;

    @Override
    public Integer convert(String text) {
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > HIGHEST) {
            throw new TypeConversionException("'" + text + "' is not a port from 0 to " + HIGHEST);
        }
        return Integer.valueOf(text);
    }
}
