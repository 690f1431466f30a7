/** A server may cut a secret short or escape parts of it, so any run of this length is hidden too. */
const RUN = 8;

/** Replaces whatever the text quotes of a header's value, except for a scheme such as "Bearer". */
export function redact(text: string, headerValue: string): string {
  const secret = headerValue.replace(/^(Basic|Bearer|Token) +/i, '');
  const length = Math.min(RUN, secret.length);
  if (!length) return text;
  let shown = '';
  let hiddenUntil = -1;
  for (let at = 0; at < text.length; at++) {
    const run = text.slice(at, at + length);
    if (run.length === length && secret.includes(run)) {
      if (at > hiddenUntil) shown += '[hidden]';
      hiddenUntil = at + length;
    }
    if (at >= hiddenUntil) shown += text[at];
  }
  return shown;
}
