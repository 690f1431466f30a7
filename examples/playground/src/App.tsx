import { useSyncExternalStore } from 'react';
import { Converter } from './convert/Converter';
import { Explorer } from './explore/Explorer';
import icon from './icon.svg';

const VIEWS = [
  { hash: '#convert', title: 'Object and GraphQL', View: Converter },
  { hash: '#filter', title: 'Filter to rows', View: Explorer },
] as const;

function watchHash(onChange: () => void) {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function App() {
  const hash = useSyncExternalStore(watchHash, () => location.hash);
  const current = VIEWS.find((view) => view.hash === hash) ?? VIEWS[0];
  return (
    <>
      <header className="masthead">
        <h1>
          <img src={icon} alt="" width={28} height={28} />
          plainql <span>playground</span>
        </h1>
        <nav aria-label="Views">
          {VIEWS.map((view) => (
            <a key={view.hash} href={view.hash} aria-current={view === current ? 'page' : undefined}>
              {view.title}
            </a>
          ))}
        </nav>
      </header>
      <main>
        {/* Both stay mounted, so that neither forgets what was typed. */}
        {VIEWS.map((view) => (
          <div key={view.hash} className="view" hidden={view !== current}>
            <view.View />
          </div>
        ))}
      </main>
    </>
  );
}
