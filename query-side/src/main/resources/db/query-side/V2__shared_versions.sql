-- These migrations only ever run on empty tables. After any change here, the server fills the read models anew.

-- `layout` is a digest of these migrations. `filled_at` is the head of the log when the tables were made.
alter table progress
    add only_row boolean primary key default true check (only_row),
    add layout text,
    add filled_at bigint not null default 0;

alter table party_version drop version;
alter table area_version drop version, add file text collate "C" not null;

alter table hold drop stream, add ended_position bigint;
create index hold_authority on hold (authority_id, position);

-- `spelling_key` is a digest of dwelling details, and null once those are erased. `withheld` versions are erased to all
-- but their authority. Erased versions have a partition of their own, so a list that leaves them out never reads them.
drop table activity_version;
create table activity_version (
    position         bigint not null,
    ended_position   bigint,
    check_in         timestamptz not null,
    check_out        timestamptz not null,
    spelling_key     bigint,
    -- A digest of the platform and the URL. Like `spelling_key`, it is null once the details are erased.
    url_key          bigint,
    guests           integer not null,
    cancelled        boolean not null,
    implausible      boolean not null,
    -- It was reported before it began.
    ahead            boolean not null,
    erased           boolean not null default false,
    withheld         boolean not null default false,
    authority_id     text collate "C" not null,
    area_id          text collate "C" not null,
    platform_id      text collate "C" not null
) partition by list (erased);
create table activity_version_kept partition of activity_version (primary key (position)) for values in (false);
create table activity_version_erased partition of activity_version (primary key (position)) for values in (true);

create index activity_version_spelling on activity_version (spelling_key);
create index activity_version_ahead on activity_version (url_key) where ahead;
alter table activity_version alter url_key set statistics 0;
create index activity_version_authority on activity_version (authority_id, position);
create index activity_version_platform on activity_version (platform_id, position);
create index activity_version_area on activity_version (area_id, position);
-- For the feed of changes. A version enters these only when it ends, so a new activity costs them nothing.
create index activity_ending on activity_version (ended_position) where ended_position is not null;
create index activity_ending_authority on activity_version (authority_id, ended_position) where ended_position is not null;
create index activity_ending_platform on activity_version (platform_id, ended_position) where ended_position is not null;

-- No projection reads through these, so a rebuild makes them at its end, which is quicker.
comment on index activity_version_platform is 'for queries';
comment on index activity_version_area is 'for queries';
comment on index activity_ending_authority is 'for queries';
comment on index activity_ending_platform is 'for queries';

alter table activity_total
    add withheld boolean not null,
    drop constraint activity_total_pkey,
    add primary key (authority_id, area_id, platform_id, cancelled, erased, withheld);

-- The times that the stays cover in the block of positions that begins at `first`.
create table stay_block (
    first bigint primary key,
    stays tstzmultirange not null
);
