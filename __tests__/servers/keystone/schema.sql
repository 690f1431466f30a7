-- The tables for lists.cjs. Prisma would need to download a native engine to create them itself.
create type "OrderStatusType" as enum ('OPEN', 'PAID', 'VOID');

create table "Customer" (
  id integer primary key,
  num integer not null unique,
  name text,
  age integer
);

create table "Order" (
  id integer primary key,
  num integer not null unique,
  title text not null,
  note text,
  total double precision,
  quantity integer not null,
  paid boolean not null,
  status "OrderStatusType",
  "placedAt" timestamp(3),
  "dueOn" date,
  serial bigint,
  price numeric(34, 4),
  details jsonb,
  customer integer references "Customer"
);

create table "Item" (
  id integer primary key,
  num integer not null unique,
  sku text,
  quantity integer,
  "order" integer references "Order"
);
