package eu.sdep.api.registry;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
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

        @Schema(description = "The authority's client id.", maxLength = 64, example = "eastby") @Nullable
        String competentAuthorityId,

        @Schema(description = "The authority's id for the area.", maxLength = 64, example = "harbour-west") @Nullable
        String areaId,

        @Schema(description = "The platform's client id.", maxLength = 64, example = "rentals-example") @Nullable
        String platformId,

        @Schema(
                description = "The guests' country, or N/A. A stay counts under each country that it had a guest from.",
                maxLength = 3,
                example = "SWE")
        @Nullable
        String country,

        @Schema(description = "Current stays that took place.", minimum = "0", example = "12")
        long stays,

        @Schema(description = "Changes of calendar date during them.", minimum = "0", example = "36")
        long nights,

        @Schema(description = "Their guests.", minimum = "0", example = "24")
        long guests,

        @Schema(description = "Each stay's guests times its nights.", minimum = "0", example = "72")
        long guestNights) {}
