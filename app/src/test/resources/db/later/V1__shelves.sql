-- Tables of a module that backups know nothing about. The one that refers to the other sorts first.
create table shelf (
    id    integer generated always as identity primary key,
    label text not null
);
create table "Book" (
    shelf integer not null references shelf,
    title text not null,
    upper text generated always as (upper(title)) stored
);
