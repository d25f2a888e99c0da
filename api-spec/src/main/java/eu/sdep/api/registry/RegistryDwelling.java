package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import eu.sdep.api.common.Doc;
import eu.sdep.api.common.FullAddress;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Fields;
import eu.sdep.api.input.Input;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Dwelling",
        description =
                "The stays of one authority that belong to one unit. The figures are those of the year asked for, or else of all years.")
public record RegistryDwelling(
        @Doc.DwellingId String dwellingId,

        @Field(about = "As the register or most stays write it; null for a placeholder.", max = 128, example = "R-2291")
        @Nullable
        String registrationNumber,

        @Field(about = "The ways in which its number is written; the first hundred.", max = 100)
        @ArraySchema(schema = @Schema(maxLength = 128, example = "r 2291"))
        List<String> spellings,

        FullAddress address,

        @Field(about = "Null if the register lacks it.", max = 36, format = "uuid") @Nullable
        String registrationId,

        @Doc.AuthorityId String competentAuthorityId,

        @Field(about = "The areas of its stays.", max = 100_000)
        @ArraySchema(schema = @Schema(maxLength = 64, example = "harbour-west"))
        List<String> areaIds,

        @Field(about = "The platforms that reported its stays.", max = 100_000)
        @ArraySchema(schema = @Schema(maxLength = 64, example = "rentals-example"))
        List<String> platformIds,

        @Field(about = "Each night counts once.", min = 0, example = "34")
        int nights,

        @Field(about = "A stay that two platforms reported counts once.", min = 0, example = "9")
        int stays,

        @Field(about = "How many findings stand.", min = 0, example = "1")
        int openFindings,

        @Field(about = "The rules of those findings.", max = 64)
        @ArraySchema(schema = @Schema(maxLength = 64, example = "night-cap"))
        List<String> rules,

        @Field(about = "Its open case. Null for all but its authority.", max = 36, format = "uuid") @Nullable
        String caseId) {
    @Schema(name = "DwellingPage", description = "One page of dwellings.")
    public record Listed(
            @Field(max = 1000) List<RegistryDwelling> items,
            @Doc.NextCursor @Nullable String next,
            @Doc.ErasedStays long erasedStays) {}

    @Schema(name = "DwellingWithStays", description = "A dwelling with one page of its stays.")
    public record WithStays(
            @JsonUnwrapped RegistryDwelling dwelling,

            @Field(about = "Its current stays that took place, the last reported first.", max = 1000)
            List<RegistryActivity> activities,

            @Doc.NextCursor @Nullable String next,
            @Doc.ErasedStays long erasedStays) {}

    @Input
    @Schema(name = "DwellingReference", description = "Names a dwelling.")
    public record Reference(@Doc.DwellingId String dwellingId) {
        public static Reference read(InputStream body) {
            return new Reference(Fields.onlyText(Reference.class, body));
        }
    }

    @Input
    @Schema(name = "DwellingSplit", description = "The stays to make a dwelling of their own.")
    public record Split(
            @Field(
                    about = "One of the dwelling's `spellings`, exactly; or the id that a part had before a merge.",
                    min = 1,
                    max = 128,
                    example = "r 2291")
            String spelling) {
        public static Split read(InputStream body) {
            return new Split(Fields.onlyText(Split.class, body));
        }

        @Override
        public String toString() {
            return "Split[withheld]";
        }
    }

    @Override
    public String toString() {
        return "RegistryDwelling[" + dwellingId + "]";
    }
}
