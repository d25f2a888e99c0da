package eu.sdep.query.dossier;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import eu.sdep.api.common.FullAddress;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.api.registry.RegistryOrder;
import eu.sdep.api.registry.RegistryRegistration;
import eu.sdep.dwellings.ParsedAddress;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words a dossier for a reader who has never seen SDEP. */
record DossierReport(Dossier dossier, PdfPages pages) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final int MAX_STAYS_NAMED = 40;
    private static final int MAX_ADDRESSES = 10;
    private static final String ERASED = "(erased)";

    static byte[] of(Dossier dossier) throws IOException {
        try (var pages = new PdfPages()) {
            new DossierReport(dossier, pages).write();
            return pages.finish("Dossier of case " + dossier.file().caseId());
        }
    }

    private void write() throws IOException {
        pages.title("Dossier on a short-term rental");
        pages.fact("Authority", dossier.authority());
        pages.fact(
                "Case",
                dossier.file().caseId() + ", opened " + time(dossier.file().openedAt()) + ", now "
                        + dossier.file().status());
        pages.fact("Made", time(dossier.madeAt()));
        pages.fact("Covers", dossier.year() == null ? "All years" : "The year " + dossier.year());
        pages.text(
                "It shows what platforms reported under Regulation (EU) 2024/1028. A finding follows from those reports by a rule, and is no decision. A stay after today is a booking, and counts as let. Days and times are in the zone "
                        + dossier.zone() + ".");
        dwelling();
        findings();
        calendars();
        stays();
        orders();
        pages.heading("How to check this dossier");
        pages.text(
                "The folder proofs has one file for each stay, each version of the registration, the limits of each area, and each step of an order. Each shows that the signed log held that event at the stated time."
                        + " It does not show that a platform's report was true. To check all files without the server, run:");
        pages.text("java -jar sdep-verifier.jar DOSSIER.zip --key KEY");
        pages.text("Get the key from the operator of the entry point, and not from this page. It should be "
                + dossier.logKey());
    }

    private void dwelling() throws IOException {
        pages.heading("The dwelling");
        RegistryDwelling dwelling = dossier.dwelling();
        if (dwelling == null) {
            pages.text("No current stay and no registration of it is left.");
            pages.fact(
                    "Address at opening",
                    dossier.file().address() == null
                            ? ERASED
                            : line(dossier.file().address()));
            return;
        }
        pages.fact("Address", line(dwelling.address()));
        pages.fact("Number", requireNonNullElse(dwelling.registrationNumber(), "None was given"));
        pages.fact("Written as", String.join("; ", dwelling.spellings()));
        if (dossier.registration().isEmpty()) {
            pages.fact("Register", "It holds no registration of this dwelling");
        }
        for (RegistryRegistration version : dossier.registration()) {
            pages.fact(
                    "Register, version " + version.version(),
                    Stream.of(
                                    // A first version that is valid has the day of its loading by default, which says
                                    // nothing of the time before.
                                    version.version() == 1 && version.status().equals("valid")
                                            ? "valid"
                                            : version.status() + " since " + version.statusSince(),
                                    part("valid from ", version.validFrom()),
                                    part("valid until ", version.validUntil()),
                                    part("bed places: ", version.bedPlaces()),
                                    part(
                                            "main residence: ",
                                            version.mainResidence() == null
                                                    ? null
                                                    : version.mainResidence() ? "yes" : "no"),
                                    "let as " + version.letAs(),
                                    "at " + (version.address() == null ? ERASED : line(version.address())),
                                    "recorded " + time(version.createdAt()),
                                    "proof " + version.position())
                            .filter(part -> !part.isEmpty())
                            .collect(joining("; ")));
        }
    }

    private void findings() throws IOException {
        pages.heading("Findings");
        if (dossier.findings().isEmpty()) {
            pages.text("No finding stands.");
        }
        for (RegistryFinding finding : dossier.findings()) {
            String named = finding.activities().stream()
                    .limit(MAX_STAYS_NAMED)
                    .map(stay -> Long.toString(stay.position()))
                    .collect(joining(", "));
            int more = finding.activityCount() - Math.min(finding.activities().size(), MAX_STAYS_NAMED);
            pages.fact(
                    finding.rule(),
                    finding.reason() + " Area: " + finding.areaId() + ". Stays, by their proofs: " + named
                            + (more > 0 ? " and " + more + " more." : "."));
        }
        if (dossier.findingCount() > dossier.findings().size()) {
            pages.text("These are the gravest " + dossier.findings().size() + " of " + dossier.findingCount()
                    + " findings.");
        }
    }

    /** Whoever copied the number has a calendar of their own, so that the owner is not charged with those nights. */
    private void calendars() throws IOException {
        Map<ParsedAddress, List<ActivityVersion>> addresses = new LinkedHashMap<>();
        for (ActivityVersion stay : dossier.stays()) {
            var address = new ParsedAddress(requireNonNull(stay.dwelling()).address(), dossier.knowledge());
            ParsedAddress known = addresses.keySet().stream()
                    .limit(MAX_ADDRESSES)
                    .filter(each -> !each.countsApartFrom(address))
                    .findFirst()
                    .orElse(address);
            addresses.computeIfAbsent(known, first -> new ArrayList<>()).add(stay);
        }
        for (List<ActivityVersion> stays :
                addresses.values().stream().limit(MAX_ADDRESSES).toList()) {
            calendar(
                    stays,
                    addresses.size() == 1
                            ? ""
                            : " at "
                                    + line(FullAddress.of(
                                            requireNonNull(stays.get(0).dwelling())
                                                    .address())));
        }
        if (addresses.size() > MAX_ADDRESSES) {
            pages.text("The stays at further addresses have no calendar.");
        }
    }

    private void calendar(List<ActivityVersion> stays, String where) throws IOException {
        Map<Integer, Map<LocalDate, Integer>> years = new TreeMap<>();
        ZoneId zone = dossier.zone();
        for (ActivityVersion stay : stays) {
            if (stay.stay().isPlausible(stay.version().createdAt(), zone)
                    && stay.stay().nights(zone) > 0) {
                stay.stay()
                        .arrival(zone)
                        .datesUntil(stay.stay().departure(zone))
                        .filter(night -> dossier.year() == null || night.getYear() == dossier.year())
                        .forEach(night -> years.computeIfAbsent(night.getYear(), first -> new HashMap<>())
                                .merge(night, 1, Integer::sum));
            }
        }
        for (Map.Entry<Integer, Map<LocalDate, Integer>> year : years.entrySet()) {
            pages.calendar(
                    "Nights in " + year.getKey() + where + ": "
                            + year.getValue().size(),
                    year.getKey(),
                    year.getValue());
            pages.text(
                    "A grey day has one reported stay on the night that follows it, and a black day has several. Those may be one booking that two platforms reported.");
        }
    }

    private void stays() throws IOException {
        pages.heading("Stays: " + dossier.stays().size());
        if (dossier.erasedStays() > 0) {
            pages.text("The details of " + dossier.erasedStays()
                    + " stays of this authority are erased. If any was at this dwelling, it is missing here.");
        }
        ZoneId zone = dossier.zone();
        for (ActivityVersion stay : dossier.stays()) {
            Dwelling reported = requireNonNull(stay.dwelling());
            pages.fact(
                    stay.stay().arrival(zone) + " to " + stay.stay().departure(zone),
                    "Nights: " + stay.stay().nights(zone) + ". Guests: "
                            + (stay.guests().total() == 0
                                    ? "not reported"
                                    : stay.guests().total()) + ". Reported by "
                            + stay.platform().name() + " as " + stay.activityId() + ", version "
                            + stay.version().number() + ", at "
                            + time(stay.version().createdAt()) + "; proof "
                            + stay.version().position() + ".",
                    reported.registration() + "; " + line(FullAddress.of(reported.address())),
                    reported.url());
        }
    }

    private void orders() throws IOException {
        for (RegistryOrder order : dossier.orders()) {
            pages.heading("Order " + order.orderId());
            pages.fact(
                    "To",
                    dossier.stays().stream()
                                    .map(ActivityVersion::platform)
                                    .filter(platform -> platform.clientId().equals(order.platformId()))
                                    .map(platform -> platform.name() + " (" + platform.clientId() + ")")
                                    .findFirst()
                                    .orElse(order.platformId())
                            + ": " + order.kind());
            pages.fact("Reasons", requireNonNullElse(order.reasons(), ERASED));
            pages.fact(
                    "Listings",
                    requireNonNullElse(order.urls(), List.of(ERASED)).toArray(String[]::new));
            pages.fact(
                    "Steps",
                    Stream.of(
                                    part("Issued ", time(order.issuedAt())),
                                    part("Due ", time(order.dueAt())),
                                    part("Acknowledged ", time(order.acknowledgedAt())),
                                    part("Answered ", time(order.answeredAt())),
                                    part("Withdrawn ", time(order.withdrawnAt())))
                            .filter(step -> !step.isEmpty())
                            .toArray(String[]::new));
            boolean late = order.dueAt() != null
                    && order.answeredAt() != null
                    && Timestamps.parse(order.answeredAt()).isAfter(Timestamps.parse(order.dueAt()));
            pages.fact(
                    "Status", order.status() + (order.overdue() ? ", overdue" : "") + (late ? ", answered late" : ""));
            if (order.answer() != null) {
                pages.fact("Answer", order.answer());
            }
        }
    }

    /** The one line that a platform sends may lack the flat or the town, so the parts come first. */
    private static String line(FullAddress address) {
        String parts = new Address(
                        address.thoroughfare(),
                        address.locatorDesignatorNumber(),
                        address.locatorDesignatorLetter(),
                        address.locatorDesignatorAddition(),
                        address.postCode(),
                        address.postName(),
                        null)
                .oneLine();
        return parts.equals(address.fullAddress()) ? parts : parts + " (" + address.fullAddress() + ")";
    }

    private static String part(String label, @Nullable Object value) {
        return value == null ? "" : label + value;
    }

    private @Nullable String time(@Nullable String stored) {
        return stored == null ? null : time(Timestamps.parse(stored));
    }

    private String time(Instant time) {
        return TIME.format(time.atZone(dossier.zone()));
    }
}
