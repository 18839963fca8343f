import { blob, integer, real, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { KeptFile } from 'withform/uploads'

// These describe the tables to Drizzle. `migrations.ts` makes them: change both together.

export const users = sqliteTable('users', {
  id: integer().primaryKey({ autoIncrement: true }),
  name: text().notNull(),
  email: text().notNull().unique(),
  passwordHash: text('password_hash').notNull(),
  bio: text(),
  birthday: integer({ mode: 'timestamp' }),
  hourlyRate: real('hourly_rate'),
})

export const avatars = sqliteTable('avatars', {
  userId: integer('user_id').primaryKey(),
  type: text().notNull(),
  digest: text().notNull(),
  bytes: blob({ mode: 'buffer' }).notNull(),
})

export const sessions = sqliteTable('sessions', {
  tokenDigest: text('token_digest').primaryKey(),
  userId: integer('user_id').notNull(),
  expiresAt: integer('expires_at', { mode: 'timestamp' }).notNull(),
})

export const contacts = sqliteTable('contacts', {
  id: integer().primaryKey({ autoIncrement: true }),
  name: text({ length: 80 }).notNull(),
  email: text({ length: 254 }).notNull().unique(),
  phone: text(),
})

export const posts = sqliteTable('posts', {
  id: text().primaryKey(),
  title: text().notNull(),
  body: text().notNull(),
  publishedAt: integer('published_at', { mode: 'timestamp' }),
})

export const invoices = sqliteTable('invoices', {
  id: text().primaryKey(),
  customer: text().notNull(),
  due: integer({ mode: 'timestamp' }).notNull(),
})

export const invoiceItems = sqliteTable('invoice_items', {
  invoiceId: text('invoice_id').notNull(),
  position: integer().notNull(),
  description: text().notNull(),
  quantity: integer().notNull(),
  priceCents: integer('price_cents').notNull(),
  notes: text({ mode: 'json' }).$type<string[]>().notNull(),
})

export const registrations = sqliteTable('registrations', {
  id: integer().primaryKey({ autoIncrement: true }),
  name: text().notNull(),
  email: text().notNull().unique(),
  ticket: text({ enum: ['standard', 'student', 'supporter'] }).notNull(),
  guests: text({ mode: 'json' }).$type<{ name: string; vegetarian: boolean }[]>().notNull(),
  address: text(),
})

export const albums = sqliteTable('albums', {
  visitor: text().primaryKey(),
  title: text().notNull(),
  photos: text({ mode: 'json' }).$type<KeptFile[]>().notNull(),
})

export const products = sqliteTable('products', {
  id: integer().primaryKey(),
  name: text().notNull(),
  category: text({ enum: ['paper', 'pens', 'desk'] }).notNull(),
  priceCents: integer('price_cents').notNull(),
  stock: integer().notNull(),
})

export const members = sqliteTable('members', {
  id: integer().primaryKey(),
  name: text().notNull(),
  role: text({ enum: ['Owner', 'Editor', 'Viewer'] }).notNull(),
  projects: text({ mode: 'json' }).$type<('Atlas' | 'Beacon' | 'Comet')[]>().notNull(),
  notes: text(),
  digest: integer({ mode: 'boolean' }).notNull(),
})
