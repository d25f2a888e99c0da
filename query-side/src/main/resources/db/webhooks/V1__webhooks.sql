-- No replay brings these back, so they live outside the read models, and a rebuild sends nothing again.

create table webhook (
    id           uuid primary key,
    number       bigint generated always as identity,
    version      integer not null default 1,
    client_id    text collate "C" not null,
    -- Removing a client removes its webhooks. Null under an external issuer.
    registration uuid references client (registration) on delete cascade,
    roles        text[] not null,
    url          text not null,
    secret       text not null,
    types        text[] not null,
    area_ids     text[] not null,
    platform_ids text[] not null,
    active       boolean not null,
    -- Everything up to here has been delivered.
    position     bigint not null,
    failures     integer not null default 0,
    due_at       timestamptz not null default now(),
    last_attempt bigint not null default 0,
    lease        uuid,
    leased_until timestamptz not null default now()
) with (fillfactor = 50);
create index webhook_client on webhook (client_id, number);
create index webhook_active on webhook (id) where active;

create table webhook_delivery (
    webhook_id   uuid not null references webhook on delete cascade,
    number       bigint not null,
    attempted_at timestamptz not null default now(),
    -- Null for a test call.
    position     bigint,
    outcome      text not null,
    status       integer,
    duration_ms  integer not null,
    primary key (webhook_id, number)
);
