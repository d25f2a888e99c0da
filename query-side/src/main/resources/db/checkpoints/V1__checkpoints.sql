-- What the log has signed. No replay brings this back, so it lives outside the read models.

-- The largest tree signed. Every smaller one is a prefix of it, so this row alone keeps all promises.
create table last_checkpoint (
    origin text collate "C" primary key,
    size   bigint not null,
    note   text not null
) with (fillfactor = 10);
create trigger last_checkpoint_only_grows before update on last_checkpoint
    for each row when (new.size <= old.size or new.origin <> old.origin) execute function refuse_change();
create trigger last_checkpoint_stays before delete or truncate on last_checkpoint
    for each statement execute function refuse_change();

-- At most one an hour. They narrow down where a log was changed.
create table checkpoint (
    origin    text collate "C" not null,
    size      bigint not null,
    signed_at timestamptz not null default now(),
    note      text not null,
    primary key (origin, size)
);
create trigger checkpoint_is_final before update or delete or truncate on checkpoint
    for each statement execute function refuse_change();
