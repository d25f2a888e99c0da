package eu.sdep.api.registry;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@JsonInclude(NON_NULL)
@Schema(description = "The figures of one group of stays. It has the fields that were grouped by.")
public record Statistic(
        @Schema(
                description = "The month of check-out.",
                pattern = "^[0-9]{4,5}-[0-9]{2}$",
                maxLength = 8,
                example = "2026-04")
        @Nullable
        String month,

        @Field(about = "The authority's client id.", max = 64, example = "eastby") @Nullable
        String competentAuthorityId,

        @Field(about = "The authority's id for the area.", max = 64, example = "harbour-west") @Nullable
        String areaId,

        @Field(about = "The platform's client id.", max = 64, example = "rentals-example") @Nullable
        String platformId,

        @Field(
                about =
                        "The guests' country of residence, or N/A. A stay counts under each country that it had a guest from.",
                max = 3,
                example = "SWE")
        @Nullable
        String country,

        @Field(about = "Current stays that took place.", min = 0, example = "12")
        long stays,

        @Field(about = "Changes of calendar date during them.", min = 0, example = "36")
        long nights,

        @Field(about = "Their guests.", min = 0, example = "24")
        long guests,

        @Field(about = "Each stay's guests times its nights.", min = 0, example = "72")
        long guestNights) {}
