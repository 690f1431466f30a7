// The filter and sort inputs of each model, made with prisma-utils.
const EQUALITY = ['equals', 'in', 'notIn', 'not'];
const ORDER = [...EQUALITY, 'lt', 'lte', 'gt', 'gte'];
const OPERATORS = {
  String: [...ORDER, 'contains', 'startsWith', 'endsWith', 'mode'],
  Boolean: ['equals', 'not'],
  Status: EQUALITY,
  UUID: EQUALITY,
};

/** Gives `{ where, orderBy }` by the name of the model. `typeOf` names the GraphQL type of a column. */
function defineInputs(builder, models, typeOf) {
  const filters = new Map();
  const shared = (name, define) => filters.get(name) ?? filters.set(name, define(name)).get(name);

  function filterOf(field) {
    const type = typeOf(field);
    if (field.kind === 'object') {
      const { where } = inputs[type];
      if (!field.isList) return where;
      const ops = ['some', 'every', 'none'];
      return shared(`${type}ListFilter`, (name) => builder.prismaListFilter(where, { name, ops }));
    }
    if (field.isList) {
      const ops = ['equals', 'has', 'hasSome', 'hasEvery', 'isEmpty'];
      return shared(`${type}ListFilter`, (name) => builder.prismaScalarListFilter(type, { name, ops }));
    }
    const ops = OPERATORS[type] ?? ORDER;
    return shared(`${type}Filter`, (name) => builder.prismaFilter(type, { name, ops }));
  }

  const sortOf = (field) => (field.kind === 'object' ? inputs[field.type].orderBy : true);
  const byName = (fields, make) => Object.fromEntries(fields.map((field) => [field.name, make(field)]));

  const inputs = {};
  for (const [model, { fields }] of Object.entries(models)) {
    const columns = fields.filter(({ type }) => type !== 'Json');
    const single = columns.filter(({ isList }) => !isList);
    inputs[model] = {
      where: builder.prismaWhere(model, {
        fields: () => ({ AND: true, OR: true, NOT: true, ...byName(columns, filterOf) }),
      }),
      orderBy: builder.prismaOrderBy(model, { fields: () => byName(single, sortOf) }),
    };
  }
  return inputs;
}

module.exports = { defineInputs };
