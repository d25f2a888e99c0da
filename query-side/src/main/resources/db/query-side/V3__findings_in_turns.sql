-- An area whose rules changed at the position `since`. The numbers of its stays before `next_before` are not yet due.
create table finding_due_area (
    since        bigint not null,
    next_before  bigint not null,
    authority_id text collate "C" not null,
    area_id      text collate "C" not null,
    primary key (authority_id, area_id)
);

-- The findings' projection reads through this index, so a rebuild cannot leave it to the end.
comment on index activity_ending is null;

alter table finding rename most to allowed;

-- A number with withheld stays has two sets of findings: its authority's count those stays, and the others' do not.
alter table finding
    add for_holder boolean not null,
    add for_others boolean not null,
    drop constraint finding_pkey,
    add primary key (id, for_holder);
alter table finding_total
    add for_holder boolean not null,
    add for_others boolean not null,
    drop constraint finding_total_pkey,
    add primary key (authority_id, rule, for_holder, for_others);

-- Keeps `finding_total` right, at a cost in proportion to the rows that a statement adds or removes.
create function count_findings() returns trigger language plpgsql as $$
begin
    insert into finding_total as known (authority_id, rule, for_holder, for_others, total)
    select authority_id, rule, for_holder, for_others, case tg_op when 'INSERT' then count(*) else -count(*) end
    from changed group by 1, 2, 3, 4
    on conflict (authority_id, rule, for_holder, for_others) do update set total = known.total + excluded.total;
    return null;
end $$;

create trigger findings_added after insert on finding referencing new table as changed
    for each statement execute function count_findings();
create trigger findings_removed after delete on finding referencing old table as changed
    for each statement execute function count_findings();
