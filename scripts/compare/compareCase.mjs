import { CORRECTIONS } from './corrections.mjs';
import { drawFrom } from './draw.mjs';
import { show, showResult } from './show.mjs';

/**
 * Runs one input through both builds. A part is `{ name, draw, run }`: `draw` makes a list of arguments, and `run`
 * calls a library with them.
 */
export async function compareCase(part, seed, builds) {
  const draw = drawFrom(seed, builds.release);
  const release = await attempt(part, draw);
  const tree = await attempt(part, drawFrom(seed, builds.tree));
  const verdict = judge(release, tree);

  if (verdict.startsWith('same')) return { verdict };
  // Which of several faults is reported is not promised.
  if (verdict === 'another code' && tree.code && (draw.faults() > 1 || areApart(release.path, tree.path))) {
    return { verdict: 'another of its faults' };
  }
  if (verdict === 'broken' && draw.faults() > 1 && withoutCodes(release) === withoutCodes(tree)) {
    return { verdict: 'another of its faults' };
  }

  const input = part.draw(drawFrom(seed, builds.release));
  const sources = () => [builds.release, builds.tree].map((library) => part.sourceOf(library, ...input));
  const correction = CORRECTIONS.find(({ explains }) =>
    explains({ part: part.name, input, release, tree, sources }),
  );
  if (correction) return { verdict: 'corrected', correction: correction.name };
  return { verdict, seed, input: input.map(show).join(', '), release, tree };
}

async function attempt(part, draw) {
  const input = part.draw(draw);
  try {
    return { text: showResult(await part.run(draw.library, ...input)) };
  } catch (error) {
    if (!(error instanceof draw.library.QueryError)) return { crash: String(error) };
    return { code: error.code, path: error.path, message: error.message };
  }
}

function judge(release, tree) {
  if (release.text !== undefined) return tree.text === release.text ? 'same result' : 'broken';
  if (release.crash !== undefined) return tree.crash === undefined ? 'no longer a crash' : 'same crash';
  if (tree.text !== undefined) return 'newly taken';
  if (tree.code !== release.code) return 'another code';
  return show(tree.path) === show(release.path) ? 'same refusal' : 'another path';
}

/** A result may hold the codes with which its request and its text were refused. This keeps only that they were. */
function withoutCodes({ text }) {
  return text?.replace(/\b(request|text): "[A-Z_]+"/g, '$1: refused');
}

/** Whether two paths lead to different places, neither of which is inside the other. */
function areApart(a, b) {
  return a.some((key, index) => index < b.length && key !== b[index]);
}
