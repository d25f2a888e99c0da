-- What the rows of the file are. For registrations, `platform_id` and `platform_name` are those of an authority.
alter table import_job add column kind text not null default 'activities';
