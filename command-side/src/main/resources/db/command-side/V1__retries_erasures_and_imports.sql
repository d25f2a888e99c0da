-- What a write with an Idempotency-Key came to. It holds ids and positions, never dwelling details.
create table retry_answer (
    client_id   text collate "C" not null,
    key         text collate "C" not null,
    fingerprint text not null,
    answer      bytea not null,
    created_at  timestamptz not null default now(),
    primary key (client_id, key)
);
create index retry_answer_age on retry_answer (created_at);

-- An erasure that the operator asked for and that is not finished. `registration` is a keyed digest of the number.
create table erasure_order (
    id           uuid primary key,
    after        bigint not null,
    up_to        bigint not null,
    registration text
);

create table import_job (
    id            uuid primary key,
    number        bigint generated always as identity (cache 1),
    platform_id   text collate "C" not null,
    platform_name text not null,
    request_id    text not null,
    filename      text,
    dry_run       boolean not null,
    options       bytea not null,
    mapping       bytea,
    columns       bytea,
    status        text not null default 'running',
    rows          bigint not null default 0,
    created       bigint not null default 0,
    updated       bigint not null default 0,
    unchanged     bigint not null default 0,
    refused       bigint not null default 0,
    cause_code    text,
    cause         text,
    erased        boolean not null default false,
    -- Of the file, which may have come from an earlier import.
    received_at   timestamptz not null default now(),
    created_at    timestamptz not null default now(),
    ended_at      timestamptz,
    claimed_until timestamptz not null default '-infinity',
    attempts      integer not null default 0
);
create index import_job_owner on import_job (platform_id, number);
create index import_job_queue on import_job (number) where status = 'running';
create index import_job_unerased on import_job (received_at) where not erased;

-- The next two tables hold dwelling details.
create table import_chunk (
    import_id uuid not null,
    number    integer not null,
    content   bytea not null,
    primary key (import_id, number)
);
-- Compressing a file that is kept for minutes would take longer than importing it.
alter table import_chunk alter content set storage external;

-- `cell_keys` has the letters and digits of each cell between slashes, to find a registration number in any column.
create table import_refusal (
    import_id uuid not null,
    number    bigint not null,
    cell_keys text not null,
    content   bytea not null,
    primary key (import_id, number)
);

-- The planner's statistics would keep samples that no erasure reaches.
alter table import_job alter filename set statistics 0, alter mapping set statistics 0, alter columns set statistics 0;
alter table import_chunk alter content set statistics 0;
alter table import_refusal alter cell_keys set statistics 0, alter content set statistics 0;
