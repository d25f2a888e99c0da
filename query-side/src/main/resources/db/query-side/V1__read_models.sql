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

-- The two keys are digests of dwelling details, and null once those are erased.
create table activity_version (
    position         bigint primary key,
    ended_position   bigint,
    check_in         timestamptz not null,
    check_out        timestamptz not null,
    registration_key bigint,
    spelling_key     bigint,
    guests           integer not null,
    cancelled        boolean not null,
    erased           boolean not null default false,
    authority_id     text collate "C" not null,
    area_id          text collate "C" not null,
    platform_id      text collate "C" not null
);
create index activity_version_registration on activity_version (registration_key);
create index activity_version_authority on activity_version (authority_id, position);
create index activity_version_platform on activity_version (platform_id, position);
-- For the feed of changes. A version enters these only when it ends, so a new activity costs them nothing.
create index activity_ending on activity_version (ended_position) where ended_position is not null;
create index activity_ending_authority on activity_version (authority_id, ended_position) where ended_position is not null;
create index activity_ending_platform on activity_version (platform_id, ended_position) where ended_position is not null;

-- No projection reads through these, so a rebuild makes them at its end, which is quicker.
comment on index activity_version_platform is 'for queries';
comment on index activity_ending is 'for queries';
comment on index activity_ending_authority is 'for queries';
comment on index activity_ending_platform is 'for queries';

-- How many activities are current, so that a count costs the same however many there are.
create table activity_total (
    authority_id  text collate "C" not null,
    area_id       text collate "C" not null,
    platform_id   text collate "C" not null,
    cancelled     boolean not null,
    erased        boolean not null,
    total         bigint not null,
    last_position bigint not null,
    primary key (authority_id, area_id, platform_id, cancelled, erased)
) with (fillfactor = 50);

create extension if not exists pg_trgm schema public;

-- These two tables hold dwelling details for search, for as long as a version has them.
create table address (
    registration_key bigint not null,
    spelling_key     bigint not null,
    address_key      bigint not null,
    words            text[] not null,
    primary key (registration_key, spelling_key)
);
-- A search would read all of a longer list of pending entries.
create index address_words on address using gin (words) with (gin_pending_list_limit = 256);

create table address_word (
    word text primary key
);
create index address_word_trigrams on address_word using gin (word gin_trgm_ops) with (gin_pending_list_limit = 256);

-- The planner's statistics would keep samples that no erasure reaches.
alter table address alter words set statistics 0;
alter table address_word alter word set statistics 0;

create table model_zone (
    only_row boolean primary key default true check (only_row),
    zone     text not null
);

-- A stay counts once with an empty country, and once under each country of its guests.
create table stay_total (
    stays        bigint not null,
    nights       bigint not null,
    guests       bigint not null,
    guest_nights bigint not null,
    authority_id text collate "C" not null,
    month        text collate "C" not null,
    area_id      text collate "C" not null,
    platform_id  text collate "C" not null,
    country      text collate "C" not null,
    primary key (authority_id, month, area_id, platform_id, country)
) with (fillfactor = 50);

create table area_rules (
    authority_id text collate "C" not null,
    area_id      text collate "C" not null,
    max_nights   integer,
    max_guests   integer,
    primary key (authority_id, area_id)
);

create table finding_due (
    registration_key bigint not null,
    since            bigint not null,
    authority_id     text collate "C" not null,
    primary key (authority_id, registration_key)
);

-- `evidence` is log positions, eight bytes each.
create table finding (
    id               bigint primary key,
    registration_key bigint not null,
    year             integer,
    value            integer not null,
    most             integer not null,
    stays            integer not null,
    authority_id     text collate "C" not null,
    area_id          text collate "C" not null,
    rule             text collate "C" not null,
    evidence         bytea not null
);
create index finding_authority on finding (authority_id, id);
create index finding_number on finding (registration_key);

create table finding_total (
    authority_id text collate "C" not null,
    rule         text collate "C" not null,
    total        bigint not null,
    primary key (authority_id, rule)
);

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
