-- The tables behind PostGraphile and the Prisma generators.
create extension citext;
create type status as enum ('OPEN', 'PAID', 'VOID');

create table customers (
  num integer primary key,
  name text,
  age integer,
  email citext
);

create table orders (
  num integer primary key,
  title text not null,
  note text,
  total double precision,
  quantity integer not null,
  paid boolean,
  status status,
  "placedAt" timestamptz,
  "dueOn" date,
  serial bigint,
  price numeric(34, 4),
  token uuid,
  tags text[],
  sizes integer[],
  details jsonb,
  customer integer references customers
);

create table items (
  num integer primary key,
  sku text,
  quantity integer,
  stages status[],
  batches uuid[],
  "order" integer references orders
);

create table payments (
  id uuid primary key,
  amount integer,
  "order" integer not null references orders
);

-- For PostGraphile, the key columns give up their GraphQL names to the relations.
comment on column orders.customer is '@name customerNum';
comment on column items."order" is '@name orderNum';
comment on column payments."order" is '@name orderNum';
comment on constraint orders_customer_fkey on orders is E'@fieldName customer\n@foreignFieldName orders';
comment on constraint items_order_fkey on items is E'@fieldName order\n@foreignFieldName items';
comment on constraint payments_order_fkey on payments is E'@fieldName order\n@foreignFieldName payments';
