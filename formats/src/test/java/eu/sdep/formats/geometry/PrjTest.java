package eu.sdep.formats.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrjTest {
    private static final ProjSystem LATVIA = ProjSystem.of(3059);
    private static final ProjSystem GREECE = ProjSystem.of(2100);
    private static final ProjSystem DUTCH = ProjSystem.of(28992);

    @ParameterizedTest
    @ValueSource(ints = {3059, 3065, 3067, 3879, 9794, 10306, 3763, 3765, 2157, 3812, 3416, 2100, 28992})
    void aDatumUnderANewNameIsKnownByAnyOfItsCodes(int epsg) {
        ProjSystem system = ProjSystem.of(epsg);
        String onlyOuterCode = renamed(system.wkt1()).replaceAll(",AUTHORITY\\[[^]]*](?!]$)", "");

        assertThat(List.of(renamed(system.wkt1()), renamed(system.wkt2()), onlyOuterCode))
                .allSatisfy(prj -> assertThat(system.town().metresOff(prj)).isLessThan(2));
    }

    @ParameterizedTest
    @CsvSource({
        "20790, D_Datum_Lisboa_Hayford",
        "4666, D_Datum_Lisboa_Bessel",
        "3003, D_Roma_1940",
        "2189, D_Graciosa_Base_SW_1948",
        "2190, D_Sao_Braz",
        "25834, Hellenic_Terrestrial_Reference_System_2007"
    })
    void aDatumIsKnownByTheNameThatOnlyArcGisGivesIt(int epsg, String name) {
        ProjSystem system = ProjSystem.of(epsg);
        String prj = unknown(system.esri()).replace("DATUM[\"New\"", "DATUM[\"" + name + "\"");

        assertThat(system.town().metresOff(prj)).isEqualTo(system.town().metresOff(system.esri()));
    }

    @Test
    void anUnknownDatumOnTheModernEllipsoidIsNotTakenForEtrs89() {
        assertThat(GREECE.prjs())
                .allSatisfy(prj -> GREECE.town().read(unknown(prj)).assertRefused("unknown-crs", "No shift"));
    }

    @Test
    void aNewRealisationOfEtrs89IsKnownByItsShiftOrItsSystematicName() {
        String unknown = unknown(LATVIA.esri());

        assertThat(List.of(
                        unknown.replace("]],PRIMEM", "],TOWGS84[0,0,0,0,0,0,0]],PRIMEM"),
                        unknown.replace("DATUM[\"New\"", "DATUM[\"D_ETRS89-LVA_[2040]\""),
                        unknown.replace("GEOGCS[\"New\"", "GEOGCS[\"ETRS89-LVA [2040]\""),
                        bound(unknown(LATVIA.wkt2()), "Geocentric translations (geog2D domain)", 0, 0, 0)))
                .allSatisfy(prj -> assertThat(LATVIA.town().metresOff(prj)).isLessThan(0.5));
    }

    @Test
    void aBoundSystemGivesItsShiftInEitherConvention() {
        String unknown = unknown(DUTCH.wkt2());
        String vector = bound(
                unknown,
                "Position Vector transformation (geog2D domain)",
                565.417,
                50.3319,
                465.552,
                -0.398957,
                0.343988,
                -1.8774,
                1.0000040725);
        String frame = bound(
                unknown,
                "Coordinate Frame rotation (geog2D domain)",
                565.417,
                50.3319,
                465.552,
                0.398957,
                -0.343988,
                1.8774,
                1.0000040725);

        assertThat(DUTCH.town().metresOff(vector)).isLessThan(1);
        assertThat(DUTCH.town().metresOff("COMPOUNDCRS[\"RD + NAP\"," + frame + ",VERTCRS[\"NAP\"]]"))
                .isLessThan(1);
        DUTCH.town().read(bound(unknown, "NTv2")).assertRefused("unknown-crs", "No shift");
        DUTCH.town()
                .read(vector.replace(
                        ProjSystem.of(4326).wkt2(), ProjSystem.of(4230).wkt2()))
                .assertRefused("unknown-crs", "No shift");
    }

    @Test
    void heightsAndEpochsAreLookedPast() {
        assertThat(List.of(
                        "COMPD_CS[\"RD + NAP\"," + DUTCH.wkt1() + ",VERT_CS[\"NAP\",VERT_DATUM[\"NAP\",2005]]]",
                        "COORDINATEMETADATA[" + DUTCH.wkt2() + ",EPOCH[2025.0]]",
                        DUTCH.wkt2().replace("DATUM[", "DYNAMIC[FRAMEEPOCH[2010]],DATUM["),
                        DUTCH.esri() + ",VERTCS[\"NAP\",VDATUM[\"Normaal_Amsterdams_Peil\"],UNIT[\"Meter\",1.0]]"))
                .allSatisfy(prj -> assertThat(DUTCH.town().metresOff(prj)).isLessThan(1));
    }

    @Test
    void aMethodAndItsParametersAreKnownByTheirCodes() {
        String translated = LATVIA.wkt2().replaceAll("(METHOD|PARAMETER)\\[\"[^\"]*\"", "$1[\"nosaukums\"");

        assertThat(LATVIA.town().metresOff(translated)).isLessThan(0.5);
    }

    @Test
    void theParametersWinOverACodeThatWasLeftBehind() {
        Outcome moved = LATVIA.town().read(LATVIA.wkt1().replace("\"central_meridian\",24", "\"central_meridian\",25"));

        assertThat(moved.metresFrom(LATVIA.town().lon() + 1, LATVIA.town().lat()))
                .isLessThan(0.5);
        assertThat(moved.epsg()).isNull();
    }

    @Test
    void whatAPrjLeavesInDoubtIsRefused() {
        String zeros = unknown(DUTCH.esri()).replace("]],PRIMEM", "],TOWGS84[0,0,0]],PRIMEM");
        String contradiction = LATVIA.esri().replace("]],PRIMEM", "],TOWGS84[-199.87,74.79,246.62]],PRIMEM");
        String otherEllipsoid = LATVIA.wkt2().replace("6378137,298.257222101", "6378245,298.3");

        DUTCH.town().read(zeros).assertRefused("unknown-crs", "No shift");
        LATVIA.town().read(contradiction).assertRefused("unknown-crs", "contradicts");
        LATVIA.town().read(otherEllipsoid).assertRefused("unknown-crs", "No shift");
        LATVIA.town().read(LATVIA.wkt2().replace(",east,", ",west,")).assertRefused("unknown-crs", "south or west");
        ProjSystem.of(31370).town().read(ProjSystem.of(31300).wkt1()).assertRefused("unknown-crs", "EPSG:31370");
    }

    private static String renamed(String prj) {
        return prj.replaceAll("(CR?S|DATUM)\\[\"[^\"]*\"", "$1[\"New\"");
    }

    private static String unknown(String prj) {
        return renamed(prj).replaceAll(",(AUTHORITY|ID)\\[[^]]*]", "");
    }

    static String bound(String source, String method, double... parameters) {
        var shift = new StringBuilder("ABRIDGEDTRANSFORMATION[\"Shift\",METHOD[\"" + method + "\"]");
        for (int at = 0; at < parameters.length; at++) {
            shift.append(",PARAMETER[\"\"," + parameters[at] + ",ID[\"EPSG\"," + (8605 + at) + "]]");
        }
        return "BOUNDCRS[SOURCECRS[" + source + "],TARGETCRS["
                + ProjSystem.of(4326).wkt2() + "]," + shift + "]]";
    }
}
