import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { BIN, folder, misused, plainql, printed, refused } from './plainql';

const JSON_TEXT = '{\n"a": {"__args": {"s": "Åland ⛵ 🐙 \uFFFD"}}\n}\n';
const PRINTED = 'a (s: "Åland ⛵ 🐙 \uFFFD")\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const onPosix = process.platform === 'win32' ? test.skip : test;

describe('input', () => {
  test.each([
    ['a byte-order mark', '\uFEFF' + JSON_TEXT],
    ['CRLF', JSON_TEXT.replaceAll('\n', '\r\n')],
    ['CR', JSON_TEXT.replaceAll('\n', '\r')],
    ['UTF-16 LE', utf16('\uFEFF' + JSON_TEXT)],
    ['UTF-16 BE', utf16('\uFEFF' + JSON_TEXT).swap16()],
    ['UTF-16 LE without a mark', utf16(JSON_TEXT)],
    ['UTF-16 BE without a mark', utf16(JSON_TEXT).swap16()],
  ])('with %s gives the same result', async (_, content) => {
    expect(await folder({ 'q.json': content }).run('print q.json')).toEqual(printed(PRINTED));
  });

  test.each(['C', 'tr_TR.ISO-8859-9'])('gives the same result in the locale %s', async (LC_ALL) => {
    expect(await folder().run('print', JSON_TEXT, { LC_ALL })).toEqual(printed(PRINTED));
  });

  test.each([
    ['Latin-1', Buffer.from('{\r\n"café": 1}', 'latin1'), /2:5: The byte 0xE9 is not valid UTF-8/],
    ['a cut character', Buffer.from('\uFEFF"\uFFFD\uFFFD').subarray(0, -1), /1:3: The byte 0xEF is not/],
    ['UTF-32', Buffer.from('fffe00007b0000007d000000', 'hex'), /1:1: The text is in UTF-32/],
    ['UTF-32 without a mark', Buffer.from('0000007b0000007d', 'hex'), /1:1: The text is in UTF-32/],
    ['cut UTF-16', utf16('\uFEFF{\n}').subarray(0, -1), /2:1: .*UTF-16, but has half a character/],
    ['a lone surrogate', utf16('\uFEFF"🐙\uD83D"'), /1:4: .*UTF-16, but has half a character/],
  ])('in %s is refused with its place and cause', async (_, content, line) => {
    expect(await plainql('print', content)).toEqual(refused(new RegExp(`<stdin>:${line.source}`)));
  });

  test.each([
    ['none.json', /none.json: Cannot read: no such file/],
    ['.', /\.: This is a folder/],
    ['a\nb', /a\\u000ab: Cannot read/],
  ])('from %j is refused', async (file, line) => {
    expect(await plainql(['print', file])).toEqual(refused(line));
  });
});

describe('output', () => {
  const files = { 'q.json': JSON_TEXT, 'bad.json': '{', out: 'old' };

  test.each(['new', 'out'])('goes to the file %s, and nowhere else', async (name) => {
    const { run, read, path } = folder(files);
    expect(await run(`print q.json -o ${name}`)).toEqual(printed());
    expect(read(name)).toBe(PRINTED);
    expect(new Set(readdirSync(path('.')))).toEqual(new Set([...Object.keys(files), name]));
  });

  test.each([
    ['bad.json -o out', refused(/bad.json:1:2: /)],
    ['bad.json -o new', refused(/bad.json:1:2: /)],
    ['q.json -o .', refused(/\.: This is a folder/)],
    ['q.json -o none/new', refused(/none\/new: Its folder does not exist/)],
    ['q.json -o ./q.json', misused(/q.json is an input/)],
    ['q.json -o -', printed(PRINTED)],
  ])('print %s changes no file', async (args, result) => {
    const { run, read, path } = folder(files);
    expect(await run(`print ${args}`)).toEqual(result);
    expect(Object.fromEntries(readdirSync(path('.')).map((name) => [name, read(name)]))).toEqual(files);
  });

  onPosix('keeps the mode of a file', async () => {
    const { run, path } = folder(files);
    chmodSync(path('out'), 0o660);
    expect(await run('print q.json -o out')).toEqual(printed());
    expect(statSync(path('out')).mode & 0o777).toBe(0o660);
  });

  onPosix.each(['out', 'new'])('goes through a link to %s', async (target) => {
    const { run, read, path } = folder(files);
    symlinkSync(target, path('link'));
    expect(await run('print q.json -o link')).toEqual(printed());
    expect([lstatSync(path('link')).isSymbolicLink(), read(target)]).toEqual([true, PRINTED]);
  });

  const wide = Object.fromEntries(Array.from({ length: 100_000 }, (_, index) => [`field${index}`, true]));

  onPosix('that fails halfway leaves the file as it was', () => {
    const { read, path } = folder({ 'q.json': wide, out: 'old' });
    const script = 'ulimit -f 8; exec "$0" "$1" print q.json -o out';
    expect(
      spawnSync('sh', ['-c', script, process.execPath, BIN], { cwd: path('.'), encoding: 'utf8' }),
    ).toMatchObject(refused(/out: Cannot write: file too large/));
    expect([read('out'), readdirSync(path('.')).sort()]).toEqual(['old', ['out', 'q.json']]);
  });

  test('arrives whole through a pipe', async () => {
    expect(await plainql('print', JSON.stringify(wide))).toEqual(printed(Object.keys(wide).join(' ') + '\n'));
  });

  test('ends quietly when the reader leaves', async () => {
    const { child, done } = folder({ 'q.json': wide }).start('print q.json');
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await done).toMatchObject({ status: 0, stderr: '' });
  });
});
