-- Events up to `short_ids_until` may have been sent with an id that holds only their position, and they keep that id.
alter table webhook drop column lease, drop column leased_until, add column short_ids_until bigint not null default 0;
update webhook set short_ids_until = (select coalesce(max(position), 0) from event);

-- A webhook is in one of the two queues at most, so that two calls to its receiver never overlap.
create unique index scheduled_tasks_webhook on scheduled_tasks (task_instance)
    where task_name in ('webhook', 'failing-webhook');
