alter table shelf rename column label to name;
update shelf set name = name || ', migrated';
