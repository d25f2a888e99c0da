-- Lets a decision find a record by one of its details. These columns are erased together with the details.
alter table dwelling
    -- A digest of the owner and the detail.
    add column lookup bigint,
    -- Counts the versions stored under one digest. Of two writers that read the same ones, the second is refused.
    add column lookup_turn integer,
    -- The current version of a record that is kept for as long as it is current, such as a registration.
    add column in_use boolean not null default false;
alter table dwelling alter lookup set statistics 0;
create unique index dwelling_lookup on dwelling (lookup, lookup_turn) where lookup is not null;

-- Erasure by age never has to read past the details that are in use.
create index dwelling_not_in_use on dwelling (position) where not in_use;

drop trigger dwelling_is_final on dwelling;
create trigger dwelling_is_final
    before update of position, salt, details, authority_id, lookup, lookup_turn or truncate on dwelling
    for each statement execute function refuse_change();
