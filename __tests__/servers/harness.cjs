// What the servers share. Each is a package of its own: run `npm ci` in its folder, fork its start.cjs and
// send the rows, by table, with those of the awkward tables under `awkward`.
// It answers { url, headers } and exits when the channel disconnects.
const { once } = require('node:events');
const { mkdtempSync, readFileSync, rmSync, symlinkSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const host = '127.0.0.1';

// The pg driver reads dates and zoneless timestamps in the local zone.
process.env.TZ = 'UTC';
// Each server also turns off its telemetry in its own way.
process.env.DO_NOT_TRACK = '1';

/** Calls `start` with the parent's rows and sends back its result. A failure ends the process. */
function serve(start) {
  process.once('disconnect', () => process.exit());
  process.once('message', async (rows) => {
    try {
      process.send({ headers: {}, ...(await start(rows)) });
    } catch (error) {
      console.error(error);
      process.exit(1);
    }
  });
}

/** Starts an empty in-memory Postgres. `load` is the `require` of the package that has PGlite installed. */
async function startDatabase(load) {
  const { citext } = load('@electric-sql/pglite/contrib/citext');
  const db = await load('@electric-sql/pglite').PGlite.create({ extensions: { citext } });
  // PGlite would otherwise take the machine's time zone.
  await db.exec("set time zone 'UTC'");
  const { PGLiteSocketServer } = load('@electric-sql/pglite-socket');
  // Pools hold one connection, but after an error pg opens the next before the last is seen to close.
  const socket = new PGLiteSocketServer({ db, host, port: 0, maxConnections: 10 });
  await socket.start();
  return { db, connectionString: `postgres://postgres@${socket.getServerConn()}/postgres` };
}

/** Starts a Postgres that has the tables of shop.sql, with the given rows. */
async function startShop(load, { awkward, ...tables }) {
  const database = await startDatabase(load);
  await database.db.exec(readFileSync(require.resolve('./shop.sql'), 'utf8'));
  for (const [table, rows] of Object.entries(tables)) await insert(database.db, table, rows);
  if (awkward) await addAwkward(database.db, awkward);
  return database;
}

/** Adds the tables of awkward.sql, with the given rows. */
async function addAwkward(db, tables) {
  await db.exec(readFileSync(require.resolve('./awkward.sql'), 'utf8'));
  for (const [table, rows] of Object.entries(tables)) await insert(db, table, rows);
}

/** Inserts rows whose keys are the table's column names. A missing key is null. */
function insert(db, table, rows) {
  return db.query(
    `insert into ${table} select * from json_populate_recordset(null::${table}, $1::text::json)`,
    [JSON.stringify(rows)],
  );
}

/** Puts an HTTP server on a free local port and returns its GraphQL address. */
async function listen(server) {
  // A connection that timed out while the tests were busy would fail their next request.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, host), 'listening');
  return `http://${host}:${server.address().port}/graphql`;
}

/** Makes a folder for generated files that shares `home`'s dependencies and is removed on exit. */
function temporaryFolder(home) {
  const folder = mkdtempSync(join(tmpdir(), 'plainql-server-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  symlinkSync(join(home, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

module.exports = { addAwkward, insert, listen, serve, startDatabase, startShop, temporaryFolder };
