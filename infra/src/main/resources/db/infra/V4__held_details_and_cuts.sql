-- Details that an erasure reached while they were on hold. Only the holder, `authority_id`, may read them.
create table held_details (
    position     bigint primary key,
    salt         bytea not null,
    details      bytea not null,
    authority_id text collate "C" not null,
    -- The stream_key of the hold or the case.
    hold         uuid not null,
    reason       text not null
);
create index held_details_hold on held_details (hold);
alter table held_details alter salt set statistics 0, alter details set statistics 0;
create trigger held_details_is_final before update of position, salt, details, authority_id or truncate on held_details
    for each statement execute function refuse_change();

-- All details that exist. The table `dwelling` holds those of every kind of record.
create view stored_details as
    select position, salt, details, authority_id, false as withheld from dwelling
    union all
    select position, salt, details, authority_id, true from held_details;

-- Without the position, equal keys share an entry, and the index takes a few bytes a row.
create index dwelling_collector on dwelling (authority_id);

-- An area's id or a party's public id. Neither can hold a character that JSON escapes.
create function short_id(leaf bytea) returns text language sql immutable strict
    return substring(encode(leaf, 'escape') from '"(?:areaId|publicId)":"([^"]*)"');
create index event_short_id on event (short_id(leaf)) where governs and version = 1;

-- What lock_log() gives, without the lock.
create view log_head as
    select (select max(position) from event) as head,
           (select recorded_at from event order by position desc limit 1) as head_time,
           (select max(position) from event where governs) as last_governing,
           clock_timestamp() as clock;

-- The log was cut back to `position`, by a failover or a restore.
create table log_cut (
    id       bigint generated always as identity primary key,
    position bigint not null,
    found_at timestamptz not null default now()
);

-- The clients that have gone back to a cut.
create table log_cut_reader (
    cut       bigint not null references log_cut,
    client_id text collate "C" not null,
    primary key (cut, client_id)
);
