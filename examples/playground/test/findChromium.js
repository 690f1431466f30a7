import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The executable that `CHROMIUM` names, or else the first on PATH. */
export function findChromium({ CHROMIUM, PATH = '' } = process.env) {
  return (
    CHROMIUM || NAMES.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name))).find(existsSync)
  );
}
