// Prints one insert of many rows, and reports the time and the rise in peak memory. growth.mjs runs it.
import { median } from './measure.mjs';
import workloads from './workloads.cjs';

const library = await import(process.argv[2]);
const { bulk } = workloads(library);
const print = () => Buffer.byteLength(library.jsonToGraphQLQuery(bulk));
for (let call = 0; call < 100; call++) print();

const args = bulk.mutation.insert_items.__args;
const sample = args.objects;
args.objects = Array.from({ length: Number(process.argv[3]) }, (_, index) => ({
  ...sample[index % sample.length],
  stock: index,
}));

globalThis.gc();
const before = process.memoryUsage.rss();
print();
const mb = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;

const runs = Array.from({ length: 5 }, () => {
  const start = performance.now();
  print();
  return performance.now() - start;
});
console.log(JSON.stringify({ ms: median(runs), mb }));
