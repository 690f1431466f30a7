import type { InputType } from '../../form';
import { Constants } from './Constants';

type Definition = InputType['types'][string];
type ObjectDefinition = Extract<Definition, { fields: unknown }>;

/** What `toInput` gives for each kind of scalar. Any other is text. */
const VALUES = new Map([
  ['Int', 'number'],
  ['Float', 'number'],
  ['Boolean', 'boolean'],
  ['Upload', 'Blob'],
  ['Json', 'NonNullable<unknown>'],
  ['Opaque', 'NonNullable<unknown>'],
  ['Filter', 'NonNullable<unknown>'],
]);

/** Writes input types as exports of a module, each with the type of what `toInput` makes for it. */
export function printInputs(inputs: readonly InputType[], isTyped: boolean): string {
  const constants = new Constants('$input', isTyped ? ' as const' : '');
  const exports = inputs.map((input) =>
    printExport(input.typeName, isTyped ? `: $InputType<${input.typeName}$>` : '', constants.name(input)),
  );
  const types = Object.assign({}, ...inputs.map((input) => input.types)) as InputType['types'];
  return [...(isTyped ? printTypes(types) : []), String(constants), ...exports].join('\n\n');
}

function printExport(name: string, type: string, value: string): string {
  // Only such a name can be a reserved word.
  if (!/^[a-z]+$/.test(name)) return `export const ${name}${type} = ${value};`;
  return `const $_${name}${type} = ${value};\nexport { $_${name} as ${name} };`;
}

/** The types have names, since they may hold themselves. These end in `$`, unlike all others in the module. */
function printTypes(types: InputType['types']): string[] {
  const declarations = Object.entries(types).flatMap(([name, definition]) => {
    if (typeof definition === 'string') return [];
    if ('fields' in definition) return [printObject(types, name, definition)];
    return [
      `export type ${name}$ = $EnumType<${definition.enum.map((value) => JSON.stringify(value)).join(' | ')}>;`,
    ];
  });
  const hasEnum = Object.values(types).some(
    (definition) => typeof definition !== 'string' && 'enum' in definition,
  );
  const imports = [
    ...(hasEnum ? ['import type { EnumType as $EnumType } from "plainql";'] : []),
    'import type { InputType as $InputType } from "plainql/form";',
  ];
  return [imports.join('\n'), ...declarations];
}

function printObject(types: InputType['types'], name: string, object: ObjectDefinition): string {
  const fields = Object.entries(object.fields);
  if (object.isOneOf) {
    const choices = fields.map(([chosen, type]) =>
      fields.map(([key]) => (key === chosen ? `${key}: ${valueType(types, `${type}!`)}` : `${key}?: never`)),
    );
    return `export type ${name}$ =${choices.map((members) => `\n  | { ${members.join('; ')} }`).join('')};`;
  }
  const members = fields.map(([key, type]) => {
    const isRequired = type.endsWith('!') && !Object.hasOwn(object.defaults ?? {}, key);
    return `  ${key}${isRequired ? '' : '?'}: ${valueType(types, type)};\n`;
  });
  return `export type ${name}$ = {\n${members.join('')}};`;
}

function valueType(types: InputType['types'], text: string): string {
  if (!text.endsWith('!')) return `${valueType(types, `${text}!`)} | null`;
  if (text.startsWith('[')) return `Array<${valueType(types, text.slice(1, -2))}>`;
  const name = text.slice(0, -1);
  const definition = Object.hasOwn(types, name) ? types[name] : name;
  return typeof definition === 'string' ? (VALUES.get(definition) ?? 'string') : `${name}$`;
}
