/** Source code that is to be written as it is. */
export class Code {
  constructor(readonly text: string) {}
}

/** A part that is shorter than this is written in place, since a name for it would save little. */
const SHORT = 48;

/**
 * Writes plain data as constants of a module, each part once however often it occurs. A constant mentions only earlier
 * ones and runs no code, so a bundler drops all that a program does not use.
 */
export class Constants {
  private readonly lines: string[] = [];
  private readonly byObject = new Map<object, string>();
  private readonly byText = new Map<string, string>();

  constructor(
    private readonly prefix: string,
    private readonly suffix = '',
  ) {}

  /** An expression for a value. */
  add(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (value instanceof Code) return value.text;
    if (typeof value !== 'object' || value === null) return String(value);
    const expression = this.byObject.get(value) ?? this.shorten(this.literal(value));
    this.byObject.set(value, expression);
    return expression;
  }

  /** The name of a constant for a value, however short that is. */
  name(value: object): string {
    return this.declare(this.literal(value));
  }

  toString(): string {
    return this.lines.join('\n');
  }

  private literal(value: object): string {
    if (Array.isArray(value)) return `[${value.map((item) => this.add(item)).join(', ')}]`;
    const entries = Object.entries(value).map(([key, inner]) => `${propertyName(key)}: ${this.add(inner)}`);
    return entries.length ? `{ ${entries.join(', ')} }` : '{}';
  }

  private shorten(text: string): string {
    return text.length < SHORT ? text : this.declare(text);
  }

  private declare(text: string): string {
    const known = this.byText.get(text);
    if (known) return known;
    const name = `${this.prefix}${this.byText.size + 1}`;
    this.byText.set(text, name);
    this.lines.push(`const ${name} = ${text}${this.suffix};`);
    return name;
  }
}

function propertyName(key: string): string {
  // Only in brackets is this a key, and not the object's prototype.
  if (key === '__proto__') return `["${key}"]`;
  return /^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key);
}
