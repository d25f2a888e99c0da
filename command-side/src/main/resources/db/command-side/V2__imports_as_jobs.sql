-- When the issuer last confirmed `platform_name`.
alter table import_job drop column claimed_until, add column issued_at timestamptz;
update import_job set issued_at = created_at;

-- Each platform with unfinished imports has a job.
insert into scheduled_tasks (task_name, task_instance, execution_time)
select 'small-import', platform_id, min(created_at) from import_job where status = 'running' group by platform_id;

drop index import_job_queue;
create index import_job_queue on import_job (platform_id, number) where status = 'running';
