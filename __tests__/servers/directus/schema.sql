-- Directus takes its collections from the tables. It has no enums: a dropdown is stored as text.
create table customers (
  num integer primary key,
  name varchar(255),
  age integer
);

create table orders (
  num integer primary key,
  title varchar(255) not null,
  note text,
  total double precision,
  quantity integer not null,
  paid boolean,
  status varchar(255),
  "placedAt" timestamptz,
  "dueOn" date,
  serial bigint,
  price numeric(34, 4),
  token uuid,
  details json,
  customer integer references customers
);

create table items (
  num integer primary key,
  sku varchar(255),
  quantity integer,
  "order" integer references orders
);

create table payments (
  id uuid primary key,
  amount integer,
  "order" integer not null references orders
);

insert into directus_collections (collection) values ('customers'), ('orders'), ('items'), ('payments');

-- A foreign key gives only the to-one. The to-many is declared.
insert into directus_relations (many_collection, many_field, one_collection, one_field) values
  ('orders', 'customer', 'customers', 'orders'),
  ('items', 'order', 'orders', 'items'),
  ('payments', 'order', 'orders', 'payments');

insert into directus_fields (collection, field, special)
  select one_collection, one_field, 'o2m' from directus_relations;

-- Of the tables of awkward.sql, Directus takes only those whose primary key is one column.
alter table members add primary key (n);
alter table visits add primary key (code);
insert into directus_collections (collection) values ('members'), ('visits'), ('events'), ('shares');
