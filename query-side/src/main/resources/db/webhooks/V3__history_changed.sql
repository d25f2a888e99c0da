-- The newest row of `log_cut` that the receiver has been told of, or that is older than the webhook.
alter table webhook add column last_cut bigint not null default 0;
