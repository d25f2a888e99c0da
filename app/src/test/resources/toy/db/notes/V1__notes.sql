create table note_version (
    position       bigint primary key,
    ended_position bigint,
    authority_id   text not null,
    platform_id    text not null
);
create index on note_version (ended_position) where ended_position is not null;
