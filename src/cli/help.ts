import { COMMANDS, type CommandName } from './commands';

export function overview(): string {
  const commands = Object.entries(COMMANDS);
  return [
    'Usage: plainql COMMAND [FILE...] [options]',
    section('Commands', columns(commands.map(([name, { summary }]) => [name, summary]))),
    section(
      'Options',
      columns([
        ['-h, --help', 'Show this help, or after a command its options'],
        ['-v, --version', 'Show the version'],
      ]),
    ),
    section(
      'Examples',
      commands.map(([, { examples }]) => examples[0]!),
    ),
    'The exit status is 1 for bad input and 2 for bad usage.',
  ].join('\n\n');
}

export function helpFor(name: CommandName): string {
  const { summary, usage, details, options, examples } = COMMANDS[name];
  const rows = Object.entries(options).map(([long, { short, value, multiple, help }]): [string, string] => [
    `${short ? `-${short},` : '   '} --${long}${value ? ' ' + value : ''}`,
    help + (multiple ? ' (repeatable)' : ''),
  ]);
  return [
    `Usage: plainql ${name} ${usage} [options]`,
    `${summary}.\n${details}`,
    section('Options', columns([...rows, ['-h, --help', 'Show this help']])),
    section('Examples', examples),
  ].join('\n\n');
}

function section(title: string, lines: readonly string[]): string {
  return [`${title}:`, ...lines].join('\n  ');
}

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `${left.padEnd(width)}  ${right}`);
}
