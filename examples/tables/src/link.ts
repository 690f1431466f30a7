// A table's state stands in the URL, so that a reload or a shared link shows the same rows.

type Accepts = (value: unknown) => boolean;

export function writeLink(state: unknown): void {
  const url = new URL(location.href);
  url.searchParams.set('view', JSON.stringify(state));
  history.replaceState(null, '', url);
}

/**
 * The state of the URL, less each part that `accepts` refuses. Links outlive columns, and anyone can edit one.
 * `initial` gives the state's shape, and what stands in for a part that is missing or refused.
 */
export function readLink<State extends object>(
  initial: State,
  accepts: (state: State) => boolean,
  revive?: (key: string, value: unknown) => unknown,
): { state: State; isRepaired: boolean } {
  let isRepaired = false;

  function repair(usual: unknown, saved: unknown, isValid: Accepts): unknown {
    if (saved === undefined) return usual;
    if (Array.isArray(usual) && Array.isArray(saved)) return repairItems(saved, isValid);
    if (isRecord(usual) && isRecord(saved)) return repairKeys(usual, saved, isValid);
    const hasItsType = usual === undefined || (typeof usual !== 'object' && typeof usual === typeof saved);
    if (hasItsType && isValid(saved)) return saved;
    isRepaired = true;
    return usual;
  }

  function repairItems(saved: unknown[], isValid: Accepts): unknown[] {
    const kept: unknown[] = [];
    for (const item of saved) {
      if (isValid([...kept, item])) kept.push(item);
      else isRepaired = true;
    }
    return kept;
  }

  /** An object that starts empty takes any keys, as one with a key for each column does. */
  function repairKeys(
    usual: Record<string, unknown>,
    saved: Record<string, unknown>,
    isValid: Accepts,
  ): object {
    let kept = usual;
    for (const key of Object.keys(Object.keys(usual).length ? usual : saved)) {
      const value = repair(usual[key], saved[key], (part) => isValid({ ...kept, [key]: part }));
      if (value !== undefined) kept = { ...kept, [key]: value };
    }
    return kept;
  }

  const state = repair(initial, savedState(revive), accepts as Accepts) as State;
  return { state, isRepaired };
}

function savedState(revive?: (key: string, value: unknown) => unknown): unknown {
  try {
    return JSON.parse(new URLSearchParams(location.search).get('view') ?? '{}', revive);
  } catch {
    // The link was cut short.
    return null;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
