import { statSync } from 'node:fs';
import { Fault } from '../../Fault';
import { readConfig } from '../readConfig';

/** A draft is edited by hand, and a second run must not undo that work. */
export async function expectNoDeclarations(file: string | undefined): Promise<void> {
  const stats = file === undefined || file === '-' ? undefined : statSync(file, { throwIfNoEntry: false });
  if (file === undefined || !stats?.isFile() || !stats.size) return;
  const config = await readConfig(file).catch(() => undefined);
  const isUntouched = (entry: object): boolean => /^\{("filters":\{\})?\}$/.test(JSON.stringify(entry));
  if (config && [...config.values()].every(isUntouched)) return;
  throw new Fault(
    file,
    'This file holds more than a draft, which would be lost. Remove it, or write to another.',
  );
}
