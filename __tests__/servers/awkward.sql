-- Tables on which pages lose rows unless the sort ends in a true key. No server knows that `label` is unique.

-- The first unique column is mostly null.
create table members (label text not null, band integer not null, email text unique, n integer not null unique);

-- The column that is called id is no key.
create table visits (label text not null, band integer not null, id integer not null, code integer not null unique);

-- These two have no key at all. One is a view, with an id that repeats.
create table readings (label text not null, band integer not null);
create schema hidden;
create table hidden.tallies (label text, band integer, id integer);
create view tallies as select * from hidden.tallies;

create table berths (
  label text not null,
  band integer not null,
  pier integer,
  slot integer,
  primary key (pier, slot)
);

-- A double can hold neither these keys nor these parts, which are thirds.
create table events (label text not null, band integer not null, id bigint primary key);
create table shares (label text not null, band integer not null, num integer primary key, part numeric not null);
