import { OTHER_CORRECTIONS, UNDEFINED_ITEMS, withoutGaps } from './corrections.mjs';
import { drawFrom } from './draw.mjs';
import { show, showResult } from './show.mjs';

/**
 * Runs one input through both builds. A part is `{ draw, run }`: one makes a list of arguments, and the other
 * calls a library with them.
 */
export async function compareCase(part, seed, builds) {
  const draw = drawFrom(seed, builds.release);
  const release = await attempt(part, draw);
  const tree = await attempt(part, drawFrom(seed, builds.tree));
  const verdict = judge(release, tree);
  const input = () => part.draw(drawFrom(seed, builds.release));
  const differing = (details) => ({ seed, input: input().map(show).join(', '), release, tree, ...details });

  if (draw.met.size) {
    const expected = await attempt(part, drawFrom(seed, builds.release, true));
    // Where the release crashes on the spelling that it reads rightly, it gives nothing to compare with.
    if (expected.crash !== undefined && tree.crash === undefined) return { verdict: 'no longer a crash' };
    const tidy = draw.met.has(UNDEFINED_ITEMS) ? withoutGaps : (text) => text;
    const isCorrected =
      tree.text === undefined
        ? tree.code && tree.code === expected.code
        : tidy(tree.text) === tidy(expected.text ?? '');
    if (isCorrected && !isSame(verdict))
      return { verdict: 'corrected', correction: [...draw.met].sort().join('; ') };
    if (!isCorrected && release.text !== undefined) {
      // The input may meet a second correction, once it is read rightly.
      const other = OTHER_CORRECTIONS.find(({ explains }) =>
        explains({ input: input(), release: expected, tree }),
      );
      if (other) return { verdict: 'corrected', correction: other.name };
      return differing({ verdict: isSame(verdict) ? 'not corrected' : verdict, release: expected });
    }
  }
  if (isSame(verdict)) return { verdict };
  // Which of several faults is reported is not promised.
  if (verdict === 'another code' && tree.code && (draw.faults() > 1 || areApart(release.path, tree.path))) {
    return { verdict: 'another of its faults' };
  }
  if (verdict === 'broken' && draw.faults() > 1 && withoutCodes(release) === withoutCodes(tree)) {
    return { verdict: 'another of its faults' };
  }

  const correction = OTHER_CORRECTIONS.find(({ explains }) => explains({ input: input(), release, tree }));
  return correction ? { verdict: 'corrected', correction: correction.name } : differing({ verdict });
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

function isSame(verdict) {
  return verdict.startsWith('same');
}

/** A result may hold the codes with which its request and its text were refused. This keeps only that they were. */
function withoutCodes({ text }) {
  return text?.replace(/\b(request|text): "[A-Z_]+"/g, '$1: refused');
}

/** Whether two paths lead to different places, neither of which is inside the other. */
function areApart(a, b) {
  return a.some((key, index) => index < b.length && key !== b[index]);
}
