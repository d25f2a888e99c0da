package eu.sdep.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String EVENTS = "eu.sdep.events..";
    private static final String FORMATS = "eu.sdep.formats..";
    private static final String DWELLINGS = "eu.sdep.dwellings..";
    private static final String VERIFIER = "eu.sdep.verifier..";
    private static final String API = "eu.sdep.api..";
    private static final String INFRA = "eu.sdep.infra..";
    private static final String COMMAND = "eu.sdep.command..";
    private static final String QUERY = "eu.sdep.query..";
    private static final String CONSOLE = "eu.sdep.console..";
    private static final String APP = "eu.sdep.app..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("eu.sdep");

    @Test
    void everyClassBelongsToAModule() {
        classes()
                .should()
                .resideInAnyPackage(EVENTS, FORMATS, DWELLINGS, VERIFIER, API, INFRA, COMMAND, QUERY, CONSOLE, APP)
                .check(PRODUCT);
    }

    @Test
    void eventsUseOnlyTheJdkAndNullnessAnnotations() {
        classes()
                .that()
                .resideInAPackage(EVENTS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(EVENTS, "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void formatsUsesOnlyItsFileLibraries() {
        classes()
                .that()
                .resideInAPackage(FORMATS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        FORMATS,
                        "java..",
                        "javax.xml..",
                        "org.jspecify..",
                        "tools.jackson..",
                        "org.apache.commons..",
                        "org.apache.poi..",
                        "org.dhatim..",
                        "org.locationtech..")
                .check(PRODUCT);
    }

    @Test
    void dwellingsUsesOnlyTheEventsAndIcu() {
        classes()
                .that()
                .resideInAPackage(DWELLINGS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        DWELLINGS, EVENTS, "java..", "org.jspecify..", "com.ibm.icu..", "com.github.benmanes..")
                .check(PRODUCT);
    }

    @Test
    void theVerifierUsesOnlyJsonAndTheCommandLineAndNoNetwork() {
        classes()
                .that()
                .resideInAPackage(VERIFIER)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        VERIFIER,
                        "java.io",
                        "java.lang..",
                        "java.nio",
                        "java.nio.charset",
                        "java.nio.file",
                        "java.security..",
                        "java.time..",
                        "java.util..",
                        "org.jspecify..",
                        "tools.jackson..",
                        "picocli")
                .check(PRODUCT);
    }

    @Test
    void theWireKnowsNoFileFormatAndNoProof() {
        noClasses()
                .that()
                .resideInAPackage(API)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FORMATS, VERIFIER)
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("eu.sdep.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void aModuleUsesOnlyThoseBelowItAndNeitherSideUsesTheOther() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer(EVENTS)
                .definedBy(EVENTS)
                .layer(API)
                .definedBy(API)
                .layer(INFRA)
                .definedBy(INFRA)
                .layer(COMMAND)
                .definedBy(COMMAND)
                .layer(QUERY)
                .definedBy(QUERY)
                .layer(CONSOLE)
                .definedBy(CONSOLE)
                .layer(APP)
                .definedBy(APP)
                .whereLayer(API)
                .mayOnlyAccessLayers(EVENTS)
                .whereLayer(INFRA)
                .mayOnlyAccessLayers(EVENTS, API)
                .whereLayer(COMMAND)
                .mayOnlyAccessLayers(EVENTS, API, INFRA)
                .whereLayer(QUERY)
                .mayOnlyAccessLayers(EVENTS, API, INFRA)
                .whereLayer(APP)
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void onlyInfraTheTwoSidesAndTheWiringTouchTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackages(INFRA, COMMAND, QUERY, APP)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "org.springframework.jdbc..")
                .check(PRODUCT);
    }

    @Test
    void nothingUsesJpa() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "javax.persistence..", "org.hibernate", "..jpa..")
                .check(PRODUCT);
    }
}
