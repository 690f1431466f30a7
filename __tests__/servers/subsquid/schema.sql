-- The tables of schema.graphql, with the names and column types that Subsquid's code generator gives them.
create table customer (
  id varchar primary key,
  num integer not null,
  name text,
  age integer
);

create table "order" (
  id varchar primary key,
  num integer not null,
  title text not null,
  note text,
  total numeric,
  quantity integer not null,
  paid boolean,
  status varchar(4),
  placed_at timestamptz,
  serial numeric,
  price numeric,
  tags text[],
  sizes integer[],
  details jsonb,
  customer_id varchar references customer
);

create table item (
  id varchar primary key,
  num integer not null,
  sku text,
  quantity integer,
  stages varchar(4)[],
  order_id varchar references "order"
);

create table payment (
  id varchar primary key,
  amount integer,
  order_id varchar not null references "order"
);

create table member as select n::varchar as id, * from members;
create table event as select id::varchar, label, band from events;
create table share as select num::varchar as id, * from shares;
