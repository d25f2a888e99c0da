drop table address, area_rules, finding, finding_due, finding_total;

-- The lines that the operator added to the built-in words, when the read models were made.
alter table model_zone add dwelling_words text not null;
alter table model_zone rename to model_settings;

-- Each way in which a dwelling was written, for as long as a version has it. This table holds dwelling details.
-- Spellings can be one dwelling only if they share a `real_number`, or a link and the house.
create table spelling (
    key             bigint primary key,
    number_key      bigint not null,
    link            bigint not null,
    other_link      bigint,
    house           integer not null,
    real_number     boolean not null,
    distinctive     boolean not null,
    authority_id    text collate "C" not null,
    registration_id text collate "C",
    text            bytea not null,
    words           text[] not null
);
create index spelling_number on spelling (number_key);
-- A check of "Exempt" must not read all the stays that say so.
create index spelling_registered on spelling (number_key) where registration_id is not null;
create index spelling_link on spelling (link, authority_id, house, (registration_id is null));
create index spelling_other_link on spelling (other_link, authority_id, house, (registration_id is null))
    where other_link is not null;
-- A search would read all of a longer list of pending entries.
create index spelling_words on spelling using gin (words) with (gin_pending_list_limit = 256);
-- The planner's statistics would keep samples that no erasure reaches.
alter table spelling
    alter number_key set statistics 0, alter link set statistics 0, alter other_link set statistics 0,
    alter house set statistics 0, alter text set statistics 0, alter words set statistics 0;

-- The spellings that each merge or split names.
create table dwelling_correction (
    spelling_key bigint not null,
    position     bigint not null,
    primary key (spelling_key, position)
);
create index dwelling_correction_event on dwelling_correction (position);

-- The current stays that took place and have lost their details. `last_month` counts from January of the year 0.
create table erased_total (
    stays        bigint not null,
    first_year   integer not null,
    last_month   integer not null,
    withheld     boolean not null,
    authority_id text collate "C" not null,
    area_id      text collate "C" not null,
    primary key (authority_id, area_id, last_month, first_year, withheld)
) with (fillfactor = 50);

-- The spellings whose dwellings are out of date since a position.
create table finding_due (
    spelling_key bigint not null,
    since        bigint not null,
    authority_id text collate "C" not null,
    primary key (authority_id, spelling_key)
);

-- An area whose rules changed at the position `since`. The spellings of its stays before `next_before` are not yet due.
-- The empty area stands for all of the authority's.
create table finding_due_area (
    since        bigint not null,
    next_before  bigint not null,
    authority_id text collate "C" not null,
    area_id      text collate "C" not null,
    primary key (authority_id, area_id)
);

-- Each evaluation rewrites its authority's row, so that of two at the same time only one is stored.
create table evaluation_turn (
    authority_id text collate "C" primary key
) with (fillfactor = 10);

-- The findings' projection reads through this index, so a rebuild cannot leave it to the end.
comment on index activity_ending is null;

-- The evaluation writes the next three tables. A dwelling's id is the key of its earliest spelling. Where stays are
-- withheld there are two sets of rows: the authority's count those stays, and the others' do not.

-- A spelling that is not `active` has no current version. It is kept so that it goes on working as an id.
create table dwelling_member (
    spelling_key bigint not null,
    dwelling_id  bigint not null,
    active       boolean not null,
    for_holder   boolean not null,
    for_others   boolean not null,
    primary key (spelling_key, for_holder)
);
create index dwelling_member_dwelling on dwelling_member (dwelling_id);

-- The year 0 stands for all years. `spellings` has one key for each way to write the number, eight bytes each.
create table dwelling_year (
    dwelling_id     bigint not null,
    year            integer not null,
    nights          integer not null,
    stays           integer not null,
    findings        integer not null,
    placeholder     boolean not null,
    for_holder      boolean not null,
    for_others      boolean not null,
    authority_id    text collate "C" not null,
    registration_id text collate "C",
    -- Lists with spaces between their items.
    area_ids        text not null,
    platform_ids    text not null,
    rules           text not null,
    spellings       bytea not null,
    primary key (dwelling_id, year, for_holder)
);
create index dwelling_year_nights on dwelling_year (year, nights, dwelling_id);
create index dwelling_year_authority on dwelling_year (authority_id, year, nights, dwelling_id);
-- A filter by area must not read the registered dwellings that were never let.
create index dwelling_year_let on dwelling_year (authority_id, year, nights, dwelling_id) where area_ids <> '';

-- `evidence` is log positions, eight bytes each. `spelling_key` is that of the last reported of them.
create table finding (
    dwelling_id  bigint not null,
    id           bigint not null,
    newness      bigint not null,
    spelling_key bigint not null,
    gravity      integer not null,
    value        integer not null,
    allowed      integer not null,
    stays        integer not null,
    year         integer,
    -- The position of the dismissal that keeps it off the list.
    dismissal    bigint,
    dismissed    boolean not null,
    for_holder   boolean not null,
    for_others   boolean not null,
    authority_id text collate "C" not null,
    area_id      text collate "C" not null,
    rule         text collate "C" not null,
    detail       text not null,
    evidence     bytea not null,
    primary key (dwelling_id, id, for_holder)
);
create index finding_id on finding (id);
create index finding_dismissed on finding (authority_id, newness) where dismissed;
create index finding_newest on finding (newness);
create index finding_gravest on finding (gravity, newness);
create index finding_newest_of_authority on finding (authority_id, newness);
create index finding_gravest_of_authority on finding (authority_id, gravity, newness);

create table finding_total (
    total        bigint not null,
    dismissed    boolean not null,
    for_holder   boolean not null,
    for_others   boolean not null,
    authority_id text collate "C" not null,
    rule         text collate "C" not null,
    primary key (authority_id, rule, dismissed, for_holder, for_others)
);

-- Keeps `finding_total` right, at a cost in proportion to the rows that a statement adds or removes.
create function count_findings() returns trigger language plpgsql as $$
begin
    insert into finding_total as known (authority_id, rule, dismissed, for_holder, for_others, total)
    select authority_id, rule, dismissed, for_holder, for_others, case tg_op when 'INSERT' then count(*) else -count(*) end
    from changed group by 1, 2, 3, 4, 5
    on conflict (authority_id, rule, dismissed, for_holder, for_others) do update set total = known.total + excluded.total;
    return null;
end $$;

create trigger findings_added after insert on finding referencing new table as changed
    for each statement execute function count_findings();
create trigger findings_removed after delete on finding referencing old table as changed
    for each statement execute function count_findings();
