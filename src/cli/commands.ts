/** An option. One with a `value`, which names it in the help, takes text; any other is a switch. */
export interface Option {
  readonly help: string;
  readonly value?: string;
  readonly short?: string;
  readonly multiple?: boolean;
}

interface Command {
  readonly summary: string;
  readonly usage: string;
  readonly details: string;
  readonly options: Readonly<Record<string, Option>>;
  readonly examples: readonly string[];
  /** A command is loaded when it is run, so that the help and `print` work without graphql. */
  load(): Promise<{ run(this: void, files: string[], options: object): Promise<string | void> }>;
}

export type CommandName = 'print';

const output: Option = { short: 'o', value: 'FILE', help: 'Write to a file, whole or not at all' };

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  print: {
    summary: 'Turn plain data (JSON) into GraphQL',
    usage: '[FILE]',
    details: 'With - or no file, it reads standard input.',
    options: {
      pretty: { help: 'One selection a line' },
      'ignore-fields': { value: 'A,B', multiple: true, help: 'Leave out these selection keys' },
      'ignore-args': { value: 'A,B', multiple: true, help: 'Leave out these argument keys' },
      'include-falsy-keys': { help: 'Select fields with falsy values too' },
      output,
    },
    examples: [
      'plainql print query.json --pretty',
      `echo '{"query":{"boats":{"id":true,"pin":true}}}' | plainql print --ignore-fields pin`,
    ],
    load: () => import('./commands/print'),
  },
};
