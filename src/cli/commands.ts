/** An option. One with a `value`, which names it in the help, takes text; any other is a switch. */
export interface Option {
  readonly help: string;
  readonly value?: string;
  readonly short?: string;
  readonly multiple?: boolean;
}

/** What a command writes, and the files that it has read beside those that it was given. */
export interface Output {
  readonly text: string;
  readonly imported: readonly string[];
}

interface Command {
  readonly summary: string;
  readonly usage: string;
  readonly details: string;
  readonly options: Readonly<Record<string, Option>>;
  readonly examples: readonly string[];
  /** A command is loaded when it is run, so that the help and `print` work without graphql. */
  load(): Promise<{ run(this: void, files: string[], options: object): Promise<string | Output | void> }>;
}

export type CommandName = 'print' | 'parse' | 'types' | 'lists' | 'verify' | 'check' | 'persist';

const output: Option = { short: 'o', value: 'FILE', help: 'Write to a file, whole or not at all' };

const request: Command['options'] = {
  header: { short: 'H', value: "'NAME: VALUE'", multiple: true, help: 'Send a header to the URL' },
  timeout: { value: 'SECONDS', help: 'Wait this long for the URL (default 30)' },
};

const SCHEMA_SOURCES =
  'The schema is one or more SDL files, introspection JSON, or the URL of a server.\n' +
  'With - or no schema, it reads standard input.';

const QUERY_FILES =
  'A file holds GraphQL or plain data (JSON), and - is standard input.\n' +
  'A fragment may be defined in any of the files, or come from an #import line.';

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  print: {
    summary: 'Turn plain data (JSON) into GraphQL',
    usage: '[FILE]',
    details: 'With - or no file, it reads standard input.',
    options: {
      format: { help: 'Lay it out as Prettier does' },
      pretty: { help: 'One selection a line' },
      'ignore-fields': { value: 'A,B', multiple: true, help: 'Leave out these selection keys' },
      'ignore-args': { value: 'A,B', multiple: true, help: 'Leave out these argument keys' },
      'include-falsy-keys': { help: 'Select fields with falsy values too' },
      output,
    },
    examples: [
      'plainql print query.json --format',
      `echo '{"query":{"boats":{"id":true,"pin":true}}}' | plainql print --ignore-fields pin`,
    ],
    load: () => import('./commands/print'),
  },
  parse: {
    summary: 'Turn GraphQL into plain data (JSON), or into TypeScript',
    usage: '[FILE]',
    details:
      'With - or no file, it reads standard input.\nThe fragments that #import lines bring are written too.',
    options: { ts: { help: 'Write a module that exports the query object' }, output },
    examples: ['plainql parse query.graphql --ts -o query.ts', "echo '{ boats { id } }' | plainql parse"],
    load: () => import('./commands/parse'),
  },
  types: {
    summary: 'Write the type of a schema, for typed<Schema>()',
    usage: '[SCHEMA...]',
    details: SCHEMA_SOURCES,
    options: {
      scalar: { value: 'NAME=TYPE', multiple: true, help: 'Give a scalar this TypeScript type' },
      'no-descriptions': { help: 'Leave out descriptions' },
      ...request,
      output,
    },
    examples: [
      'plainql types schema.graphql -o schema.d.ts --scalar Date=string',
      'plainql types https://example.com/graphql --header "Authorization: Bearer $TOKEN" -o schema.d.ts',
    ],
    load: () => import('./commands/types'),
  },
  lists: {
    summary: "Write a schema's lists as a module, for toListQuery",
    usage: '[SCHEMA...]',
    details:
      `${SCHEMA_SOURCES}\n` + 'The module is TypeScript, or JavaScript if its file ends in .js or .mjs.',
    options: {
      config: { value: 'FILE', help: 'Also write the lists that this file declares' },
      draft: { help: 'Write such a file to start from, with each guess commented out' },
      only: { value: 'A,B.C', multiple: true, help: 'Write only the lists at these paths' },
      inputs: { value: 'A,B', multiple: true, help: 'Also write these input types, for toInput' },
      depth: { value: 'N', help: 'Let a path pass through this many relations (default 2)' },
      scalar: { value: 'NAME=TYPE', multiple: true, help: 'Give a scalar this filter type' },
      column: { value: 'TYPE.FIELD=TYPE', multiple: true, help: 'Give a column this filter type' },
      'unique-key': { value: 'LIST=A,B', multiple: true, help: 'Name the columns that tell rows apart' },
      ...request,
      output,
    },
    examples: [
      'plainql lists schema.graphql -o lists.ts --only orders,customers',
      'plainql lists schema.graphql -o lists.ts --only repository.issues',
      'plainql lists schema.graphql --draft -o lists.json',
      'plainql lists https://example.com/graphql -o lists.ts --column Order.dueOn=Date',
    ],
    load: () => import('./commands/lists'),
  },
  verify: {
    summary: 'Ask a server whether its lists filter, sort and page as declared',
    usage: 'URL',
    details:
      'It sends only queries, at most 300 a list. Each key is held, refuted or not exercised.\n' +
      'The exit status is 1 if one is refuted.',
    options: {
      config: { value: 'FILE', help: 'Verify the declarations in this file' },
      only: { value: 'A,B.C', multiple: true, help: 'Verify only these lists' },
      schema: { value: 'FILE', multiple: true, help: 'Read the schema from a file, not from the URL' },
      json: { help: 'Print the verdicts as JSON' },
      ...request,
    },
    examples: [
      'plainql verify https://example.com/graphql --config lists.json',
      'plainql verify https://example.com/graphql --header "Authorization: Bearer $TOKEN" --only orders',
    ],
    load: () => import('./commands/verify'),
  },
  check: {
    summary: 'Validate queries against a schema',
    usage: '--schema SCHEMA FILE...',
    details: `${QUERY_FILES}\nEvery fault is listed as file:line:column. If there is none, nothing is printed.`,
    options: {
      schema: {
        short: 's',
        value: 'SCHEMA',
        multiple: true,
        help: 'SDL, a pattern in quotes, JSON or a URL',
      },
      'allow-directives': { value: 'A,B', multiple: true, help: "Allow these directives of the client's" },
      'allow-unused-fragments': { help: 'Allow a fragment that nothing spreads' },
      ...request,
    },
    examples: [
      'plainql check --schema schema.graphql queries/*.graphql',
      'plainql check --schema schema.graphql --allow-directives client,connection queries/*.graphql',
      'plainql check --schema https://example.com/graphql saved.json fragments.graphql',
    ],
    load: () => import('./commands/check'),
  },
  persist: {
    summary: "List operations in Apollo's persisted-query manifest",
    usage: 'FILE...',
    details: `${QUERY_FILES}\nAn operation without a name is listed under its file's.`,
    options: { output },
    examples: ['plainql persist queries/*.graphql -o manifest.json'],
    load: () => import('./commands/persist'),
  },
};
