create type status as enum ('OPEN', 'PAID', 'VOID');

create table customers (
  id serial primary key,
  name text not null
);

create table orders (
  id serial primary key,
  title text not null,
  note text,
  quantity integer not null,
  price numeric(10, 2),
  status status,
  gift boolean not null default false,
  tags text[],
  placed_at timestamptz,
  customer_id integer references customers
);

comment on constraint orders_customer_id_fkey on orders is '@fieldName customer';

insert into customers (name) values ('Brest Marine'), ('Oban Chandlery'), ('Sails, Ropes & Co');

insert into orders (title, note, quantity, price, status, gift, tags, placed_at, customer_id)
select
  (array['Anchor', 'Anchor chain', 'Bilge pump', 'Cleat', 'Fender', 'Halyard', 'Winch, 50% off'])[n % 7 + 1],
  (array[null, E'Ring first.\nLeave it at the "Tern".', ''])[n % 3 + 1],
  n % 5,
  nullif(n % 9, 4) * 12.5,
  (array['OPEN', 'PAID', 'VOID', 'PAID', null]::status[])[n / 2 % 5 + 1],
  n % 4 = 0,
  (array['{rush}', '{rush,fragile}', '{}', null])[n % 4 + 1]::text[],
  timestamptz '2026-03-01 02:30:45.123456Z' + n * interval '5 hours',
  nullif(n % 4, 0)
from generate_series(1, 60) as n;
