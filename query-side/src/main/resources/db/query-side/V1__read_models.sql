-- Everything in this schema is disposable: a replay of the log builds it again.
-- A version is current from `position` until `ended_position`. Its content stays in the log and is read from there.

create table progress (
    position bigint not null
) with (fillfactor = 10);
insert into progress values (0);

-- Axon's tracking tokens.
create table token_entry (
    processor_name text not null,
    segment        integer not null,
    token          bytea,
    token_type     text,
    timestamp      text,
    owner          text,
    primary key (processor_name, segment)
) with (fillfactor = 10);

create table party_version (
    position       bigint primary key,
    ended_position bigint,
    version        integer not null,
    kind           text collate "C" not null,
    client_id      text collate "C" not null
);
create index party_version_id on party_version (client_id);

create table area_version (
    position       bigint primary key,
    ended_position bigint,
    version        integer not null,
    authority_id   text collate "C" not null,
    area_id        text collate "C" not null,
    regulation     text collate "C" not null,
    -- Longitude and latitude; null when the area's file is not usable.
    bounds         box
);
create index area_version_bounds on area_version using gist (bounds);
create index area_version_owner on area_version (authority_id, area_id);
create index area_version_id on area_version (area_id);

create table activity_version (
    position       bigint primary key,
    ended_position bigint,
    cancelled      boolean not null,
    erased         boolean not null default false,
    authority_id   text collate "C" not null,
    area_id        text collate "C" not null,
    platform_id    text collate "C" not null
);
create index activity_version_authority on activity_version (authority_id, position);
create index activity_version_platform on activity_version (platform_id, position);

-- How many activities are current, so that a count costs the same however many there are.
create table activity_total (
    authority_id text collate "C" not null,
    area_id      text collate "C" not null,
    platform_id  text collate "C" not null,
    cancelled    boolean not null,
    erased       boolean not null,
    total        bigint not null,
    primary key (authority_id, area_id, platform_id, cancelled, erased)
) with (fillfactor = 50);

-- The Merkle tree, in tiles of 32 hashes. Level 0 holds the leaf hashes, and each hash of a higher level is the root of
-- one tile below. A full tile never changes, and is too small for PostgreSQL to try compressing it.
create table merkle_tile (
    number bigint not null,
    level  integer not null,
    hashes bytea not null,
    primary key (level, number)
);

-- Each level's unfinished tile. It is kept apart, so that its many versions leave no holes among the full ones.
create table merkle_edge (
    level  integer primary key,
    hashes bytea not null
) with (fillfactor = 10);

create table hold (
    position     bigint primary key,
    stream       text collate "C" not null unique,
    authority_id text collate "C" not null
);
