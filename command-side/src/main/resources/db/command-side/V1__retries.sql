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
