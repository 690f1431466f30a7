import { Source } from 'graphql';
import { fromGraphQL } from '../../graphql';
import { toPlainData } from '../../index';
import { Fault } from '../Fault';
import { isJson } from '../input/Input';
import { faultOf } from '../input/parseGraphQL';
import { readOnlyInput } from '../input/readInput';
import { printModule } from '../printModule';

export async function run(files: string[], { ts }: { ts?: boolean }): Promise<string> {
  const { name, text } = await readOnlyInput(files);
  if (isJson({ name: '', text }))
    throw new Fault(
      `${name}:1:1`,
      'This is JSON, not GraphQL. To turn it into GraphQL, use "plainql print".',
    );
  try {
    const query = fromGraphQL(new Source(text, name));
    return ts ? printModule(query) : JSON.stringify(toPlainData(query), null, 2);
  } catch (error) {
    throw faultOf(error, name);
  }
}
