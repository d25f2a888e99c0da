-- Everything that the confirmations of collection up to this position cover has been erased.
create table erasure_progress (
    only_row      boolean primary key default true check (only_row),
    confirmations bigint not null
);
insert into erasure_progress (confirmations) values (0);
