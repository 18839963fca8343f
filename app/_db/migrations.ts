import type { Client } from '@libsql/client'

/** Brings a database, empty or not, to the version that this code needs. */
export async function migrate(client: Client): Promise<void> {
  const { rows } = await client.execute('PRAGMA user_version')
  const version = Number(rows[0]?.user_version)
  if (version > VERSION) {
    throw new Error(`The database has version ${version}, but this app knows only up to version ${VERSION}.`)
  }
  // Two servers may both find the file empty. The write lock puts them in turn, and the second changes nothing.
  const statements = [...MIGRATIONS.slice(version).flat(), `PRAGMA user_version = ${VERSION}`]
  if (version < VERSION) await client.batch(statements, 'write')
}

const TABLES = [
  `CREATE TABLE IF NOT EXISTS users (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, email TEXT NOT NULL UNIQUE,
    password_hash TEXT NOT NULL, bio TEXT, birthday INTEGER, hourly_rate REAL)`,
  `CREATE TABLE IF NOT EXISTS avatars (
    user_id INTEGER PRIMARY KEY REFERENCES users, type TEXT NOT NULL, digest TEXT NOT NULL, bytes BLOB NOT NULL)`,
  `CREATE TABLE IF NOT EXISTS sessions (
    token_digest TEXT PRIMARY KEY, user_id INTEGER NOT NULL REFERENCES users, expires_at INTEGER NOT NULL)`,
  'CREATE INDEX IF NOT EXISTS sessions_by_expiry ON sessions (expires_at)',
  `CREATE TABLE IF NOT EXISTS contacts (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, email TEXT NOT NULL UNIQUE, phone TEXT)`,
  'CREATE TABLE IF NOT EXISTS invoices (id TEXT PRIMARY KEY, customer TEXT NOT NULL, due INTEGER NOT NULL)',
  `CREATE TABLE IF NOT EXISTS invoice_items (
    invoice_id TEXT NOT NULL REFERENCES invoices, position INTEGER NOT NULL, description TEXT NOT NULL,
    quantity INTEGER NOT NULL, price_cents INTEGER NOT NULL, notes TEXT NOT NULL, PRIMARY KEY (invoice_id, position))`,
  `CREATE TABLE IF NOT EXISTS registrations (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, email TEXT NOT NULL UNIQUE,
    ticket TEXT NOT NULL, guests TEXT NOT NULL, address TEXT)`,
  `CREATE TABLE IF NOT EXISTS products (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, category TEXT NOT NULL,
    price_cents INTEGER NOT NULL, stock INTEGER NOT NULL)`,
]

const PRODUCTS = `INSERT OR IGNORE INTO products (id, name, category, price_cents, stock) VALUES
  (1, 'Dotted notebook, A5', 'paper', 1450, 40),
  (2, 'Pocket notebook', 'paper', 490, 0),
  (3, 'Letter paper, 100% cotton', 'paper', 2200, 12),
  (4, 'Index cards, pack of 100', 'paper', 350, 200),
  (5, 'Fountain pen', 'pens', 6800, 5),
  (6, 'Brush pen', 'pens', 720, 0),
  (7, 'Mechanical pencil', 'pens', 1200, 31),
  (8, 'Draughtsman''s liner', 'pens', 380, 64),
  (9, 'Brass ruler', 'desk', 1900, 8),
  (10, 'Oak pen tray', 'desk', 3400, 3),
  (11, 'Desk lamp', 'desk', 8900, 0),
  (12, 'Paper clips', 'desk', 250, 500)`

const ALBUMS = 'CREATE TABLE IF NOT EXISTS albums (visitor TEXT PRIMARY KEY, title TEXT NOT NULL, photos TEXT NOT NULL)'

const MEMBERS = [
  `CREATE TABLE IF NOT EXISTS members (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, role TEXT NOT NULL,
    projects TEXT NOT NULL, notes TEXT, digest INTEGER NOT NULL)`,
  `INSERT OR IGNORE INTO members (id, name, role, projects, notes, digest) VALUES
    (1, 'Ada', 'Owner', '["Atlas","Beacon"]', 'Signs off releases', 1),
    (2, 'Bob', 'Editor', '["Beacon"]', 'Away on Fridays', 1),
    (3, 'Cleo', 'Editor', '["Atlas","Comet"]', NULL, 0),
    (4, 'Dev', 'Viewer', '["Comet"]', 'Joined in spring', 0),
    (5, 'Guest account', 'Viewer', '[]', NULL, 0)`,
]

const POSTS = `CREATE TABLE IF NOT EXISTS posts (
  id TEXT PRIMARY KEY, title TEXT NOT NULL, body TEXT NOT NULL, published_at INTEGER)`

/** One entry for each version. Add to the end, with statements that change nothing when they run a second time. */
const MIGRATIONS = [[...TABLES, PRODUCTS], [ALBUMS], MEMBERS, [POSTS]]
const VERSION = MIGRATIONS.length
