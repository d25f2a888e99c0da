-- The console's sign-ins move to Spring Session. People who were signed in must sign in again.
drop table sign_in;

-- `session_id` is the SHA-256 of the browser's cookie, so a copy of this table signs nobody in.
-- Times are milliseconds since 1970. `principal_name` is the client's id.
create table spring_session (
    primary_id            text collate "C" primary key,
    session_id            bytea not null unique,
    creation_time         bigint not null,
    last_access_time      bigint not null,
    max_inactive_interval integer not null,
    expiry_time           bigint not null,
    principal_name        text collate "C"
);
create index on spring_session (expiry_time);
create index on spring_session (principal_name);

create table spring_session_attributes (
    session_primary_id text collate "C" references spring_session on delete cascade,
    attribute_name     text collate "C",
    attribute_bytes    bytea not null,
    primary key (session_primary_id, attribute_name)
);
