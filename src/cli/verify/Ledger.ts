import type { View } from '../../filter';
import type { Row } from './rows';

/** What is known of one key of a declaration. */
export interface Finding {
  readonly key: string;
  readonly verdict: 'held' | 'refuted' | 'not exercised';
  readonly message: string;
  readonly example?: Example;
}

/** A view for which the server's answer is wrong, and a row that shows it. */
export interface Example {
  readonly view: View;
  readonly row?: Row;
}

/** Collects the evidence for one key. A rival is a likely wrong meaning, named so that it fits after "tell it from". */
export class Claim {
  private refutation: Pick<Finding, 'message' | 'example'> | undefined;
  private doubt: Pick<Finding, 'message' | 'example'> | undefined;
  private readonly ruledOut = new Set<string>();
  /** The rivals that still stand, each with the reason if it is not the data. */
  private readonly standing = new Map<string, string | undefined>();
  private readonly untried = new Set<string>();
  private readonly dismissed = new Set<string>();
  private readonly tasks = new Set<unknown>();
  private excuse = 'The list has nothing to try it on.';

  get isRefuted(): boolean {
    return !!this.refutation;
  }

  /** Names some work without which it cannot be held. */
  begin(task: unknown): void {
    this.tasks.add(task);
  }

  end(task: unknown): void {
    this.tasks.delete(task);
  }

  ruleOut(rival: string): void {
    this.ruledOut.add(rival);
  }

  /** It is not held, unless the rival is ruled out elsewhere. */
  leave(rival: string, reason?: string): void {
    this.standing.set(rival, reason ?? this.standing.get(rival));
  }

  /** The rival is an unlikely one, so it is only mentioned. */
  mention(rival: string): void {
    this.untried.add(rival);
  }

  /** No filter for which the rival would matter is ever sent. */
  dismiss(rival: string): void {
    this.dismissed.add(rival);
  }

  /** Says why nothing may be found out. */
  explain(excuse: string): void {
    this.excuse = excuse;
  }

  refute(message: string, example?: Example): void {
    this.refutation ??= { message, ...(example && { example }) };
  }

  /** Refutes it only if nothing at all comes out right. Otherwise the message stands beside the verdict. */
  refuteUnlessHeld(message: string, example: Example): void {
    this.doubt ??= { message, example };
  }

  /** `stop` is why the work on the list has ended early, if it has. */
  conclude(stop: string | undefined): Omit<Finding, 'key'> {
    if (this.refutation) return { verdict: 'refuted', ...this.refutation };
    if (this.doubt && !this.ruledOut.size && !this.standing.size && !stop)
      return { verdict: 'refuted', ...this.doubt };
    const verdict = 'not exercised';
    if (this.tasks.size) return { verdict, message: stop ?? this.excuse };
    const standing = [...this.standing.keys()].filter((rival) => !this.ruledOut.has(rival));
    const reason = standing.map((rival) => this.standing.get(rival)).find(Boolean);
    if (standing.length)
      return { verdict, message: reason ?? `The rows cannot tell it from ${some(standing)}.` };
    if (!this.ruledOut.size) return { verdict, message: this.excuse };
    if (this.doubt) return { verdict: 'held', ...this.doubt };
    const untried = [...this.untried].filter(
      (rival) => !this.ruledOut.has(rival) && !this.dismissed.has(rival),
    );
    return {
      verdict: 'held',
      message: untried.length ? `The rows cannot tell it from ${some(untried)}.` : '',
    };
  }
}

/** The claims of one list, by their keys. */
export class Ledger {
  private readonly claims = new Map<string, Claim>();

  claim(key: string): Claim {
    const claim = this.claims.get(key) ?? new Claim();
    this.claims.set(key, claim);
    return claim;
  }

  findings(stop: string | undefined): Finding[] {
    return [...this.claims].map(([key, claim]) => ({ key, ...claim.conclude(stop) }));
  }
}

function some(rivals: readonly string[]): string {
  return rivals.slice(0, 3).join(', or from ');
}
