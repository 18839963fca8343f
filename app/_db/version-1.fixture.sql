-- A dump of a database that version 0.1.0 made, with one user added and all products but one deleted.
BEGIN TRANSACTION;
CREATE TABLE avatars (
    user_id INTEGER PRIMARY KEY REFERENCES users, type TEXT NOT NULL, digest TEXT NOT NULL, bytes BLOB NOT NULL);
CREATE TABLE contacts (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, email TEXT NOT NULL UNIQUE, phone TEXT);
CREATE TABLE invoice_items (
    invoice_id TEXT NOT NULL REFERENCES invoices, position INTEGER NOT NULL, description TEXT NOT NULL,
    quantity INTEGER NOT NULL, price_cents INTEGER NOT NULL, notes TEXT NOT NULL, PRIMARY KEY (invoice_id, position));
CREATE TABLE invoices (id TEXT PRIMARY KEY, customer TEXT NOT NULL, due INTEGER NOT NULL);
CREATE TABLE products (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, category TEXT NOT NULL,
    price_cents INTEGER NOT NULL, stock INTEGER NOT NULL);
INSERT INTO "products" VALUES(1,'Dotted notebook, A5','paper',1450,40);
CREATE TABLE registrations (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, email TEXT NOT NULL UNIQUE,
    ticket TEXT NOT NULL, guests TEXT NOT NULL, address TEXT);
CREATE TABLE sessions (
    token_digest TEXT PRIMARY KEY, user_id INTEGER NOT NULL REFERENCES users, expires_at INTEGER NOT NULL);
CREATE TABLE users (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, email TEXT NOT NULL UNIQUE,
    password_hash TEXT NOT NULL, bio TEXT, birthday INTEGER, hourly_rate REAL);
INSERT INTO "users" VALUES(1,'Ada','ada@example.com','hash',NULL,NULL,NULL);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('users',1);
COMMIT;
PRAGMA user_version = 1;
