package eu.sdep.command.imports;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.model.Resend;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.SentRegistration;
import eu.sdep.api.model.Submission;
import eu.sdep.command.activity.Activities;
import eu.sdep.command.decision.Result;
import eu.sdep.command.register.NumberPrint;
import eu.sdep.command.register.Register;
import eu.sdep.events.Digest;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.log.StoredJson;
import eu.sdep.infra.sheet.ActivityColumns;
import eu.sdep.infra.sheet.RecordSheet;
import eu.sdep.infra.sheet.RegistrationColumns;
import eu.sdep.infra.sheet.RowForm;
import java.nio.ByteBuffer;
import java.util.List;

/** Where the rows of one kind of file go. */
interface ImportTarget<T> {
    RowForm<T> form();

    /** One record, as a refusal names it. */
    String noun();

    DuplicateRows duplicates(RecordSheet<T> sheet);

    Result preview(Caller caller, List<T> rows);

    Result submit(Caller caller, List<T> rows, RetryKey key);

    record OfActivities(Activities activities) implements ImportTarget<Submission> {
        @Override
        public RowForm<Submission> form() {
            return ActivityColumns.FORM;
        }

        @Override
        public String noun() {
            return "stay";
        }

        @Override
        public DuplicateRows duplicates(RecordSheet<Submission> sheet) {
            return DuplicateRows.of(sheet, OfActivities::key, Long::longValue, Long::equals);
        }

        @Override
        public Result preview(Caller caller, List<Submission> rows) {
            return activities.preview(caller, rows);
        }

        @Override
        public Result submit(Caller caller, List<Submission> rows, RetryKey key) {
            return activities.submit(caller, rows, Resend.STORES_NOTHING, key);
        }

        /** 64 bits keep a million rows in little memory; two of them collide in one such file in 37 million. */
        private static Long key(Submission submission) {
            Object identity = requireNonNullElse(submission.activityId(), submission);
            return ByteBuffer.wrap(Digest.sha256(StoredJson.MAPPER.writeValueAsBytes(identity)))
                    .getLong();
        }
    }

    record OfRegistrations(Register register) implements ImportTarget<SentRegistration> {
        @Override
        public RowForm<SentRegistration> form() {
            return RegistrationColumns.FORM;
        }

        @Override
        public String noun() {
            return "registration";
        }

        @Override
        public DuplicateRows duplicates(RecordSheet<SentRegistration> sheet) {
            return DuplicateRows.of(
                    sheet, sent -> NumberPrint.of(sent.details()), NumberPrint::key, NumberPrint::isSameAs);
        }

        @Override
        public Result preview(Caller caller, List<SentRegistration> rows) {
            return register.preview(caller, rows);
        }

        @Override
        public Result submit(Caller caller, List<SentRegistration> rows, RetryKey key) {
            return register.submit(caller, rows, key);
        }
    }
}
