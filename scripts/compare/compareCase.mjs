import { CORRECTIONS } from './corrections.mjs';
import { drawFrom } from './draw.mjs';
import { show } from './show.mjs';

/**
 * Runs one input through both builds. A part is `{ draw, run }`: one makes a list of arguments, and the other
 * calls a library with them.
 */
export async function compareCase(part, seed, builds) {
  const outcomeOf = (library, variant) => attempt(part, drawFrom(seed, library, variant));
  const release = await outcomeOf(builds.release);
  const tree = await outcomeOf(builds.tree);
  const verdict = judge(release, tree);
  if (verdict.startsWith('same')) return { verdict };

  const input = part.draw(drawFrom(seed, builds.release));
  for (const correction of CORRECTIONS) {
    const releaseOn = (variant) => outcomeOf(builds.release, variant);
    if (await correction.explains({ input, release, tree, releaseOn })) {
      return { verdict: 'corrected', correction: correction.name };
    }
  }
  return { verdict, seed, input: input.map(show).join(', '), release, tree };
}

async function attempt(part, draw) {
  const input = part.draw(draw);
  try {
    const value = await part.run(draw.library, ...input);
    return { value, text: show(value) };
  } catch (error) {
    if (!(error instanceof draw.library.QueryError)) return { crash: String(error) };
    return { code: error.code, path: show(error.path), message: error.message };
  }
}

function judge(release, tree) {
  if (release.text !== undefined) return tree.text === release.text ? 'same result' : 'broken';
  if (tree.text !== undefined) return 'newly taken';
  if (release.crash !== undefined) return tree.crash === undefined ? 'no longer a crash' : 'same crash';
  if (tree.code !== release.code) return 'another code';
  return tree.path === release.path ? 'same refusal' : 'another path';
}
