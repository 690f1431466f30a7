import { allRows, toListQuery } from 'plainql/filter';
import { fromForm } from 'plainql/form';
import { attempt, element, fill, onClock } from './page.js';
import { client, orders } from './shop.js';

const form = document.forms.search;
const values = new URLSearchParams(location.search);

fill(form, (name) => values.getAll(name));
attempt(form, showPage);
document.querySelector('#export').onclick = () => attempt(form, exportRows);

async function showPage() {
  const view = fromForm(values, { ...orders, perPage: 10 });
  const { query, unpack } = toListQuery(view, orders);
  const { rows, total, next } = unpack(await client.request(query));

  const page = (view.page.offset ?? 0) / view.page.limit + 1;
  document.querySelector('tbody').replaceChildren(...rows.map(tableRow));
  document.querySelector('output').textContent = `${total} found, page ${page}`;
  if (page > 1) linkTo(page - 1, document.querySelector('[rel=prev]'));
  if (next) linkTo(page + 1, document.querySelector('[rel=next]'));
}

async function exportRows() {
  const view = { ...fromForm(values, orders), page: { limit: 25 } };
  const rows = [];
  for await (const row of allRows(view, orders, client.request)) rows.push(row);

  const file = new Blob([JSON.stringify(rows, null, 2)], { type: 'application/json' });
  element('a', { href: URL.createObjectURL(file), download: 'orders.json' }).click();
}

function linkTo(page, link) {
  const target = new URLSearchParams(values);
  target.set('page', page);
  link.href = `?${target}`;
}

function tableRow({ id, title, customer, quantity, price, status, gift, tags, placedAt }) {
  const link = element('a', { href: `edit.html?id=${id}` }, id);
  const placed = placedAt && onClock(placedAt).replace('T', ' ');
  const cells = [
    link,
    title,
    customer?.name,
    quantity,
    price,
    status,
    gift ? 'yes' : '',
    tags?.join(', '),
    placed,
  ];
  return element('tr', {}, ...cells.map((cell) => element('td', {}, cell ?? '')));
}
