-- `spelling_key` is null once the details are erased.
create table registration_version (
    position        bigint primary key,
    ended_position  bigint,
    spelling_key    bigint,
    withheld        boolean not null default false,
    -- It was current when an erasure withheld and removed it. Its holder's dwellings still go by it.
    held_in_use     boolean not null default false,
    authority_id    text collate "C" not null,
    registration_id text collate "C" not null
);
create index registration_version_id on registration_version (registration_id);
create index registration_version_authority on registration_version (authority_id, position);
create index registration_ending on registration_version (ended_position) where ended_position is not null;

comment on index registration_version_authority is 'for queries';
