package eu.sdep.query.listing;

import static eu.sdep.api.input.QueryParameter.AREA_ID;
import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.CREATED_FROM;
import static eu.sdep.api.input.QueryParameter.CREATED_TO;
import static eu.sdep.api.input.QueryParameter.FLAGS;
import static eu.sdep.api.input.QueryParameter.LISTING_STATUS;
import static eu.sdep.api.input.QueryParameter.OFFSET;
import static eu.sdep.api.input.QueryParameter.PLATFORM_ID;
import static eu.sdep.api.input.QueryParameter.V1_LIMIT;

import eu.sdep.api.common.Count;
import eu.sdep.api.v2.V2Listing;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.web.Oversight;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Reads listings on v2. Each role has a path of its own, and a filter that its route does not declare is ignored. */
@RestController
record ListingRoutes(ListingQueries listings) {
    @GetMapping("/api/str/v2/listings")
    @Route(
            id = "getListings",
            summary = "Lists the platform's flagged listings, newest first",
            action = "list",
            resource = "listing",
            query = {OFFSET, V1_LIMIT, CREATED_FROM, CREATED_TO, AREA_ID, AUTHORITY_ID})
    V2Listing.Listed flagged(Caller caller, QueryString query) {
        return listings.list(Role.PLATFORM, caller, query);
    }

    @GetMapping("/api/str/v2/listings/count")
    @Route(
            id = "countListings",
            summary = "Counts the platform's flagged listings",
            action = "count",
            resource = "listing",
            query = {CREATED_FROM, CREATED_TO, AREA_ID, AUTHORITY_ID})
    Count countFlagged(Caller caller, QueryString query) {
        return listings.count(Role.PLATFORM, caller, query);
    }

    @GetMapping("/api/lsa/v2/listings")
    @Route(
            id = "getListings",
            summary = "Lists the pending listings, newest first",
            action = "list",
            resource = "listing",
            query = {OFFSET, V1_LIMIT, CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, AUTHORITY_ID})
    V2Listing.Listed pending(Caller caller, QueryString query) {
        return listings.list(Role.SCREENER, caller, query);
    }

    @GetMapping("/api/lsa/v2/listings/count")
    @Route(
            id = "countListings",
            summary = "Counts the pending listings",
            action = "count",
            resource = "listing",
            query = {CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, AUTHORITY_ID})
    Count countPending(Caller caller, QueryString query) {
        return listings.count(Role.SCREENER, caller, query);
    }

    @GetMapping("/api/ca/v2/listings")
    @Route(
            id = "getListingsByCompetentAuthority",
            summary = "Lists the acknowledged listings in the authority's areas, newest first",
            action = "list",
            resource = "listing",
            query = {OFFSET, V1_LIMIT, CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, FLAGS})
    V2Listing.Listed acknowledged(Caller caller, QueryString query) {
        return listings.list(Role.AUTHORITY, caller, query);
    }

    @GetMapping("/api/ca/v2/listings/count")
    @Route(
            id = "countListings",
            summary = "Counts the acknowledged listings in the authority's areas",
            action = "count",
            resource = "listing",
            query = {CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, FLAGS})
    Count countAcknowledged(Caller caller, QueryString query) {
        return listings.count(Role.AUTHORITY, caller, query);
    }

    @GetMapping({"/api/lma/v2/listings", "/api/sta/v2/listings"})
    @Route(
            id = "getListings",
            summary = "Lists all listings, newest first",
            action = "list",
            resource = "listing",
            query = {
                OFFSET,
                V1_LIMIT,
                CREATED_FROM,
                CREATED_TO,
                AREA_ID,
                PLATFORM_ID,
                AUTHORITY_ID,
                FLAGS,
                LISTING_STATUS
            })
    V2Listing.Listed all(Caller caller, QueryString query, HttpServletRequest request) {
        return listings.list(Oversight.role(request), caller, query);
    }

    @GetMapping({"/api/lma/v2/listings/count", "/api/sta/v2/listings/count"})
    @Route(
            id = "countListings",
            summary = "Counts all listings",
            action = "count",
            resource = "listing",
            query = {CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, AUTHORITY_ID, FLAGS, LISTING_STATUS})
    Count countAll(Caller caller, QueryString query, HttpServletRequest request) {
        return listings.count(Oversight.role(request), caller, query);
    }
}
