import type { Inquiry } from '../Inquiry';
import type { Claim } from '../Ledger';
import type { Failure } from '../server/Connection';
import type { Edge } from './Edge';
import { canTell, send, type Probe, type Wrong } from './probe';

export type EdgeResult =
  | { readonly kind: 'told'; readonly probe: Probe }
  | { readonly kind: 'wrong'; readonly probe: Probe; readonly wrong: Wrong }
  /** No such filter reaches the server's rows: the list refuses it, or the server rejects a value that no row has. */
  | { readonly kind: 'moot'; readonly failure: Failure }
  /** The rows could tell, but the server's answers have not. */
  | { readonly kind: 'open'; readonly reason: string; readonly hasFailed?: boolean }
  | { readonly kind: 'no rows' };

const MAX_SENT = 3;

/** Sends the probes that the rows can judge, until one of them tells. */
export async function tryProbes(inquiry: Inquiry, probes: Iterable<Probe>): Promise<EdgeResult> {
  let result: EdgeResult = { kind: 'no rows' };
  let [sent, gaps] = [0, 0];
  for (const probe of probes) {
    if (!canTell(inquiry, probe)) continue;
    const outcome = await send(inquiry, probe);
    if (outcome.kind === 'told' && !gaps) return { kind: 'told', probe };
    // One gap may be due to the server's order. Two that are just as the rival would leave them are not.
    if (outcome.kind === 'wrong' || (outcome.kind === 'gap' && outcome.isRival && ++gaps > 1))
      return { kind: 'wrong', probe, wrong: outcome };
    if (outcome.kind !== 'failed') {
      result = { kind: 'open', reason: 'The list has too many rows to tell. Narrow it with "args".' };
      if (++sent === MAX_SENT) break;
    } else if (outcome.failure.kind === 'refused') {
      if (result.kind === 'no rows') result = { kind: 'moot', failure: outcome.failure };
    } else {
      const { failure } = outcome;
      return failure.kind === 'rejected'
        ? { kind: 'moot', failure }
        : { kind: 'open', reason: failure.message, hasFailed: true };
    }
  }
  return result;
}

/** Enters what came of an edge. */
export function record(claim: Claim, { rival, weight }: Omit<Edge, 'tries'>, result: EdgeResult): void {
  if (result.kind === 'told') claim.ruleOut(rival);
  else if (result.kind === 'wrong') {
    const { message, example, isRival } = result.wrong;
    claim.refute(isRival ? `${message} It answers like ${rival}.` : message, example);
  } else if (result.kind === 'moot') {
    claim.dismiss(rival);
    claim.explain(result.failure.message);
  } else if (weight === 'rare') return;
  else if (result.kind === 'open') claim.leave(rival, result.reason);
  else if (weight === 'needed') claim.leave(rival);
  else claim.mention(rival);
}
