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
