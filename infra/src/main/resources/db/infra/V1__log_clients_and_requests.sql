-- The log. `leaf` is the event; every other column repeats a part of it for look-ups.
create table event (
    position    bigint primary key check (position > 0),
    recorded_at timestamptz not null,
    -- The first half of the SHA-256 of the stream id, which keeps the largest random index small.
    stream_key  uuid not null,
    version     integer not null check (version > 0),
    -- Decisions about other streams depend on this event.
    governs     boolean not null,
    -- Null for ActivitySubmitted, which nearly all events are.
    rare_type   text collate "C",
    actor       text collate "C" not null,
    leaf        bytea not null,
    constraint event_stream_version unique (stream_key, version)
);
create index event_governing on event (position) where governs;
create index event_rare_type on event (rare_type, position) where rare_type is not null;

-- Personal data, beside the event that holds sha256(salt || details).
create table dwelling (
    position     bigint primary key,
    salt         bytea not null,
    details      bytea not null,
    -- Repeated from the event, to find what an authority has collected.
    authority_id text collate "C" not null
);

-- The planner's statistics would keep samples that no erasure reaches.
alter table dwelling alter salt set statistics 0, alter details set statistics 0;

create table area_file (
    digest  text collate "C" primary key,
    content bytea not null
);

-- What was read from an area's file at upload: either a shape in WGS 84, or the cause why there is none.
create table area_shape (
    digest   text collate "C" primary key,
    cause    text,
    advice   text,
    epsg     integer,
    area_km2 double precision,
    west     double precision,
    south    double precision,
    east     double precision,
    north    double precision,
    wkb      bytea,
    constraint area_shape_or_cause check (num_nonnulls(cause, wkb) = 1)
);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% on % is refused: what was recorded stays as it is', tg_op, tg_table_name;
end $$;

create trigger event_is_final before update or delete or truncate on event
    for each statement execute function refuse_change();
create trigger area_file_is_final before update or delete or truncate on area_file
    for each statement execute function refuse_change();
create trigger dwelling_is_final before update or truncate on dwelling
    for each statement execute function refuse_change();

-- Takes the append lock until the end of the transaction, then reads the head that the lock protects.
create function lock_log(out head bigint, out head_time timestamptz, out last_governing bigint, out clock timestamptz)
    language plpgsql set lock_timeout = '20s' as $$
begin
    perform pg_advisory_xact_lock(20241028, 1);
    select position, recorded_at into head, head_time from event order by position desc limit 1;
    select max(position) into last_governing from event where governs;
    clock := clock_timestamp();
end $$;

-- The last position recorded at or before a time. Time never goes back along the log, so it needs no index.
create function position_at(moment timestamptz) returns bigint language plpgsql stable strict as $$
declare
    low    bigint := 0;
    high   bigint := coalesce((select max(position) from event), 0);
    middle bigint;
begin
    while low < high loop
        middle := (low + high + 1) / 2;
        if (select recorded_at from event where position = middle) <= moment then
            low := middle;
        else
            high := middle - 1;
        end if;
    end loop;
    return low;
end $$;

create table client (
    id           text collate "C" primary key,
    -- Tokens name it, so that an id that is removed and added again does not revive old tokens.
    registration uuid not null unique,
    name         text not null,
    roles        text[] not null,
    secret_hash  bytea,
    -- A JWK.
    public_key   text,
    created_at   timestamptz not null default now(),
    constraint client_has_one_credential check (num_nonnulls(secret_hash, public_key) = 1)
);

-- The default `aud` of client assertions. It differs between installations, so that none can replay another's.
create table assertion_audience (
    audience text primary key
);
insert into assertion_audience values ('urn:uuid:' || gen_random_uuid());

create table used_assertion (
    client_id  text collate "C" not null,
    jti_hash   bytea not null,
    expires_at timestamptz not null,
    primary key (client_id, jti_hash)
);

create table signing_key (
    id         text primary key,
    jwk        text not null,
    created_at timestamptz not null default now(),
    -- Null for the one key that signs.
    expires_at timestamptz
);

create table secret (
    name  text primary key,
    value bytea not null
);

create table request_log (
    id               bigint generated always as identity (cache 1) primary key,
    timestamp        timestamptz not null default now(),
    request_id       uuid not null,
    client_id        text,
    roles            text,
    resource_type    text,
    action           text not null,
    http_method      text not null,
    path             text not null,
    http_status_code integer not null,
    duration_ms      integer not null
);
create index request_log_timestamp on request_log (timestamp);
create index request_log_request_id on request_log (request_id);
create trigger request_log_is_final before update on request_log
    for each statement execute function refuse_change();

-- `digest` is of the browser's cookie, so this table signs nobody in.
create table sign_in (
    digest     text collate "C" primary key,
    client_id  text collate "C",
    who        bytea not null,
    created_at timestamptz not null default now(),
    last_seen  timestamptz not null default now()
);
