-- Each listing as it is now, until its details are erased. `position` is of its last event.
create table listing (
    position     bigint not null unique,
    submission   bigint not null unique,
    created_at   timestamptz not null,
    -- The position since which a pending listing has to be compared with the register.
    due_since    bigint,
    platform_id  text collate "C" not null,
    listing_id   text collate "C" not null,
    authority_id text collate "C" not null,
    area_id      text collate "C" not null,
    status       text collate "C" not null,
    flags        text[] not null,
    primary key (platform_id, listing_id)
);
create index listing_status on listing (status, position);
create index listing_of_platform on listing (platform_id, status, position);
create index listing_of_authority on listing (authority_id, status, position);
create index listing_due on listing (authority_id, due_since) where due_since is not null;

-- One row for each case, at the position of its first event.
create table case_file (
    position     bigint primary key,
    authority_id text collate "C" not null,
    case_id      text collate "C" not null unique,
    status       text collate "C" not null
);
create index case_file_of_authority on case_file (authority_id, position);

create table case_spelling (
    spelling_key bigint not null,
    place        integer not null,
    case_id      text collate "C" not null,
    primary key (case_id, place)
);
create index case_spelling_key on case_spelling (spelling_key);

-- A case is about the dwelling of the first of its spellings that has one.
create view case_dwelling as
    select case_file.*, dwelling_id from case_file join case_spelling own using (case_id) join dwelling_member using (spelling_key)
    where for_holder and not exists (
        select from case_spelling earlier join dwelling_member other using (spelling_key)
        where earlier.case_id = own.case_id and earlier.place < own.place and other.for_holder);

create table case_order (
    order_id     text collate "C" primary key,
    case_id      text collate "C" not null,
    authority_id text collate "C" not null
);
create index case_order_case on case_order (case_id);

-- Each event of an order is a version. Only the first has `due_at`, and the one that says that it has passed.
create table order_version (
    position       bigint primary key,
    ended_position bigint,
    due_at         timestamptz,
    authority_id   text collate "C" not null,
    platform_id    text collate "C" not null,
    order_id       text collate "C" not null,
    status         text collate "C" not null
);
create index order_version_of_authority on order_version (authority_id, position);
create index order_version_of_platform on order_version (platform_id, position);
create index order_version_id on order_version (order_id);
create index order_ending on order_version (ended_position) where ended_position is not null;

-- The listings that a platform says it has removed, until the details of the order at `position` are erased.
create table listing_removal (
    url_key      bigint not null,
    position     bigint not null,
    removed_at   timestamptz not null,
    withheld     boolean not null default false,
    authority_id text collate "C" not null,
    primary key (url_key, position)
);
create index listing_removal_order on listing_removal (position);
alter table listing_removal alter url_key set statistics 0;

-- A finding with this id is dismissed while its value is no higher.
create table finding_dismissal (
    finding_id bigint primary key,
    position   bigint not null,
    value      integer not null
);
