/** A server may cut a secret short or escape parts of it, so any run of this length is hidden too. */
const RUN = 8;

/** A value such as "1" or "en" keeps nobody out, and stands in many a message by chance. */
const MIN_SECRET = 3;

const HIDDEN = '[hidden]';

/** Replaces whatever the text quotes of a header's value, except for a scheme such as "Bearer". */
export function redact(text: string, headerValue: string): string {
  const secret = headerValue.replace(/^(Basic|Bearer|Token) +/i, '');
  if (secret.length < MIN_SECRET) return text;
  return secret.length < RUN ? hideWord(text, secret) : hideRuns(text, secret);
}

/** Inside a longer word or number, a short value is no quote. */
function hideWord(text: string, word: string): string {
  const escaped = word.replace(/\W/g, '\\$&');
  return text.replace(new RegExp(`(?<![a-z\\d])${escaped}(?![a-z\\d])`, 'gi'), HIDDEN);
}

function hideRuns(text: string, secret: string): string {
  let shown = '';
  let hiddenUntil = -1;
  for (let at = 0; at < text.length; at++) {
    const run = text.slice(at, at + RUN);
    if (run.length === RUN && secret.includes(run)) {
      if (at > hiddenUntil) shown += HIDDEN;
      hiddenUntil = at + RUN;
    }
    if (at >= hiddenUntil) shown += text[at];
  }
  return shown;
}
