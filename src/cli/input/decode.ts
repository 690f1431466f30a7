import { isUtf8 } from 'node:buffer';
import { Fault } from '../Fault';
import { placeAt, type Input } from './Input';

/** Decodes UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is refused, never guessed. */
export function decode(name: string, bytes: Buffer): Input {
  // Without a byte-order mark, the zero bytes of a first character in ASCII show the encoding.
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(start))
    throw new Fault(`${name}:1:1`, 'The text is in UTF-32. Save it as UTF-8.');
  if (/^(fffe|(?!00)..00)/.test(start)) return decodeUtf16(name, bytes, 'little');
  if (/^(feff|00(?!00)..)/.test(start)) return decodeUtf16(name, bytes, 'big');
  return decodeUtf8(name, bytes);
}

function decodeUtf8(name: string, bytes: Buffer): Input {
  const text = withoutMark(bytes.toString());
  if (isUtf8(bytes)) return { name, text };
  // Decoding replaces what is invalid, so the first fault is where the way back differs.
  const again = Buffer.from(bytes.toString());
  let at = again.findIndex((byte, index) => byte !== bytes[index]);
  while (again[at]! >> 6 === 0b10) at--;
  throw new Fault(
    placeAt({ name, text }, withoutMark(bytes.toString('utf8', 0, at)).length),
    `The byte 0x${bytes.toString('hex', at, at + 1).toUpperCase()} is not valid UTF-8 here. ` +
      'The text may be in another encoding, such as Windows-1252. Save it as UTF-8.',
  );
}

function decodeUtf16(name: string, bytes: Buffer, order: 'little' | 'big'): Input {
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  const text = withoutMark((order === 'big' ? units.swap16() : units).toString('utf16le'));
  const at = units.length < bytes.length ? text.length : text.search(/\p{Surrogate}/u);
  if (at < 0) return { name, text };
  throw new Fault(
    placeAt({ name, text }, at),
    'The text starts as UTF-16, but has half a character here. Save it again, as UTF-8.',
  );
}

function withoutMark(text: string): string {
  return text.replace(/^\uFEFF+/, '');
}
