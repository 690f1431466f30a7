import { useRef, type SyntheticEvent } from 'react';
import type { Address } from './connect';

/** Keeps a text from autofill, from the restoring of forms, from online spelling checks and from password managers. */
const UNREMEMBERED = {
  autoComplete: 'off',
  autoCapitalize: 'off',
  autoCorrect: 'off',
  spellCheck: false,
  'data-1p-ignore': true,
  'data-bwignore': true,
  'data-lpignore': true,
};

interface Props {
  onConnect: (address: Address) => void;
  onForget: () => void;
}

/**
 * The inputs have no `name`, so that no form could put them in a URL. They are uncontrolled, because React copies a
 * controlled value into the markup. The secret is masked by CSS, because browsers offer to save a password input.
 */
export function ConnectForm({ onConnect, onForget }: Props) {
  const url = useRef<HTMLInputElement>(null);
  const headerName = useRef<HTMLInputElement>(null);
  const headerValue = useRef<HTMLInputElement>(null);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    onConnect({
      url: url.current?.value ?? '',
      headerName: headerName.current?.value ?? '',
      headerValue: headerValue.current?.value ?? '',
    });
  }

  return (
    <form className="body connect" autoComplete="off" onSubmit={submit} onReset={onForget}>
      <label className="field">
        URL
        <input ref={url} inputMode="url" placeholder="http://localhost:5000/graphql" {...UNREMEMBERED} />
      </label>
      <label className="field">
        Header name
        <input ref={headerName} defaultValue="Authorization" {...UNREMEMBERED} />
      </label>
      <label className="field">
        Header value
        <input ref={headerValue} className="secret" placeholder="optional" {...UNREMEMBERED} />
      </label>
      <div className="buttons">
        <button className="primary">Connect</button>
        <button type="reset">Forget</button>
      </div>
    </form>
  );
}
