import workloads from './workloads.cjs';

/** A task that prints the bulk workload with any number of rows. */
export function insertOf(library, count) {
  const { bulk } = workloads(library);
  const args = bulk.mutation.insert_items.__args;
  const sample = args.objects;
  args.objects = Array.from({ length: count }, (_, stock) => ({ ...sample[stock % sample.length], stock }));
  return () => library.jsonToGraphQLQuery(bulk);
}
