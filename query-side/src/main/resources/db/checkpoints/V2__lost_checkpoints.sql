-- Checkpoints that were signed, but of a history that this database lacks: it is an older copy. A node that knows
-- such a checkpoint puts it here, so that no other node signs a second history under the same origin.
create table lost_checkpoint (
    origin text collate "C" not null,
    note   text collate "C" not null,
    primary key (origin, note)
);
create trigger lost_checkpoint_is_final before update or delete or truncate on lost_checkpoint
    for each statement execute function refuse_change();
