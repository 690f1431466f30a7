import { allRows, toListQuery } from 'plainql/filter';
import { toInput } from 'plainql/form';
import { allCustomers, allOrders, OrderInput, OrderPatch } from './lists.js';
import { attempt, element, fill, onClock } from './page.js';
import { client, timeZone } from './shop.js';

const form = document.forms.order;
// A disabled input is not sent, and would count as cleared.
const names = [...form.querySelectorAll('[name]:enabled')].map(({ name }) => name);
const id = new URLSearchParams(location.search).get('id');

attempt(form, async () => {
  for await (const customer of allRows({}, allCustomers, client.request))
    form.elements.customerId.add(element('option', { value: customer.id }, customer.name));
  const previous = id && (await fetchOrder());
  if (previous) show(previous);

  form.onsubmit = (event) => {
    event.preventDefault();
    attempt(form, async () => {
      await (previous ? update(previous) : create());
      location.href = previous ? `./?id=${id}` : './?sort=-id';
    });
  };
  form.querySelector('button').disabled = false;
});

async function update(previous) {
  const orderPatch = toInput(new FormData(form), { ...OrderPatch, names, previous, timeZone });
  if (Object.keys(orderPatch).length === 0) return;
  const input = { id: previous.id, orderPatch };
  await client.request({ mutation: { updateOrderById: { __args: { input }, order: { id: true } } } });
}

async function create() {
  const order = toInput(new FormData(form), { ...OrderInput, names, timeZone });
  await client.request({ mutation: { createOrder: { __args: { input: { order } }, order: { id: true } } } });
}

async function fetchOrder() {
  const { query, unpack } = toListQuery({ filter: { field: 'id', op: 'eq', value: id } }, allOrders);
  const [order] = unpack(await client.request(query)).rows;
  if (!order) throw new Error(`There is no order ${id}.`);
  return order;
}

function show(order) {
  const shown = { ...order, placedAt: order.placedAt && onClock(order.placedAt), gift: order.gift && 'on' };
  fill(form, (name) => [shown[name] ?? []].flat().map(String));
  document.querySelector('h1').textContent = `Order ${order.id}`;
}
