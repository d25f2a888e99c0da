package eu.sdep.verifier.cli;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version} from the jar's manifest. */
public final class JarVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = JarVersion.class.getPackage().getImplementationVersion();
        return new String[] {"sdep " + requireNonNullElse(version, "(not packaged)")};
    }
}
