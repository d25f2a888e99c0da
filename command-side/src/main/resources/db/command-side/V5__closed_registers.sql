-- The position of the last deactivated authority whose registrations have all been removed.
alter table erasure_progress add column deactivations bigint not null default 0;
