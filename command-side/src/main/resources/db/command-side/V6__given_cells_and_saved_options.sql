-- `given` holds the options that may have dwelling details, and lives no longer than the file. `notes` may quote the file.
alter table import_job add column given bytea, add column notes bytea, add column skipped bigint not null default 0;

-- What a platform has saved for its next files. Its units are dwelling details.
create table import_options (
    platform_id text collate "C" primary key,
    options     bytea not null,
    saved_at    timestamptz not null default now()
);

-- The planner's statistics would keep samples that no erasure reaches.
alter table import_job alter given set statistics 0, alter notes set statistics 0, alter cause set statistics 0;
alter table import_options alter options set statistics 0;
