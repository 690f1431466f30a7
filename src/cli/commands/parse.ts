import { toPlainData } from '../../index';
import type { Output } from '../commands';
import { Fault, throwFaults } from '../Fault';
import { isPath } from '../input/followImports';
import { isJson } from '../input/Input';
import type { Gaps } from '../input/Library';
import { faultOf } from '../input/parseGraphQL';
import { graphQLFile, queryOf } from '../input/QueryFile';
import { readOnlyInput } from '../input/readInput';
import { link } from '../input/readQueryFiles';
import { printModule } from '../printModule';
import { warn } from '../report';

export async function run(files: string[], { ts }: { ts?: boolean }): Promise<Output> {
  const { name, text } = await readOnlyInput(files);
  if (isJson({ name: '', text }))
    throw new Fault(
      `${name}:1:1`,
      'This is JSON, not GraphQL. To turn it into GraphQL, use "plainql print".',
    );
  const file = graphQLFile({ name, text });
  if (!file.definitions.length)
    throw new Fault(`${name}:1:1`, 'This file has only imports. Parse one with an operation or a fragment.');
  const { gaps, imported } = await link([file]);
  for (const each of gaps) reportGaps(each, [name, ...imported]);
  try {
    const query = queryOf(file);
    return { text: ts ? printModule(query) : JSON.stringify(toPlainData(query), null, 2), imported };
  } catch (error) {
    throw faultOf(error, name);
  }
}

/** A missing fragment may be added later, as `merge` does. So it stops the command only if a path is wrong as well. */
function reportGaps({ clashes, missing, broken }: Gaps, names: string[]): void {
  throwFaults(clashes, names);
  if (!missing.size) return;
  const causes = broken.map(({ target }) => target);
  const spreads = Array.from(missing, ([name, place]) => {
    const message = `The fragment "${name}" is not defined, and the query needs it. Add an #import line for its file.`;
    return new Fault(place, message);
  });
  if (broken.some(({ line }) => isPath(line.path))) throwFaults(causes, names);
  warn([...causes, ...spreads]);
}
