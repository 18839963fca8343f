import type { PageNotes } from '../core/index.js'
import { childName, isListed, isSecretKey, type Segment, toValue, type Value, type Values } from '../core/index.js'
import type { Layout } from './layout.js'
import { fieldSent } from './read-object.js'
import { Exact, Group, isBlank, isIndex, keyed, Repeated, type Sent, single, toLineFeeds } from './sent.js'

/** Makes the `values` of a result: the text as typed, nested like the schema, without secrets, files or unknown names. */
export class Echo {
  private readonly named: boolean
  private parent = ''
  private parentLends = false

  /** Secrets and files that are left out are noted in `withheld`, if given. */
  constructor(
    private readonly secrets: readonly string[],
    private readonly withheld?: NonNullable<PageNotes['withheld']>,
  ) {
    this.named = secrets.length > 0 || withheld !== undefined
  }

  values(layout: Layout, root: Group): Values {
    return layout.secret ? {} : this.object(layout, root, '', '', false)
  }

  private value(layout: Layout, sent: Sent, name: string, key: string, secretKey: boolean): Value | undefined {
    if (layout.secret || (this.named && isListed(name, this.secrets))) return this.withhold(sent, name)
    if (typeof sent === 'string' && layout.scalar) {
      return secretKey && !layout.closed ? this.withhold(sent, name) : toLineFeeds(sent)
    }
    if (sent instanceof Group && (sent.size || sent.own === undefined)) {
      if (holdsRows(layout, sent)) return this.list(layout, sent, name, key, secretKey)
      if (layout.object || layout.open) return this.object(layout, sent, name, key, secretKey)
    }
    const many = sent instanceof Repeated && layout.open
    if ((layout.list && (!layout.scalar || sent instanceof Repeated)) || many) {
      return this.list(layout, sent, name, key, secretKey)
    }
    const value = single(sent)
    if (!layout.scalar) return isBlank(value) ? {} : undefined
    if (value instanceof Blob || (secretKey && !layout.closed)) return this.withhold(value, name)
    if (value instanceof Exact) return value.text
    if (typeof value === 'string') return toLineFeeds(value)
    return typeof value !== 'object' || value === null || value instanceof Date ? toValue(value) : undefined
  }

  private object(layout: Layout, group: Group, name: string, parent: string, secretParent: boolean): Values {
    const values: Values = {}
    const parentCounts = this.canLendSecrecy(parent)
    const { fields, rest } = layout
    for (const field of fields.values()) {
      const sent = fieldSent(group, field)
      if (sent === undefined) continue
      const secretKey = field.secretKey || (parentCounts && isSecretKey(field.key, parent))
      const value = this.value(field.layout, sent, this.nameOf(name, field.key), field.key, secretKey)
      if (value !== undefined) values[field.key] = value
    }
    if (!rest) return values
    for (const [key, sent] of keyed(group, !rest.open && !rest.list && !rest.object, fields)) {
      if (fields.has(key)) continue
      const secretKey = secretParent || isSecretKey(key, parent)
      const value = this.value(rest, sent, this.nameOf(name, key), key, secretKey)
      if (value !== undefined) values[key] = value
    }
    return values
  }

  private list(layout: Layout, sent: Sent, name: string, key: string, secretKey: boolean): Value[] | undefined {
    const isIndexed = sent instanceof Group && sent.size > 0
    const rows = layout.rowsIn(sent)
    if (!isIndexed && rows.length === 1 && isBlank(rows[0])) return []
    const list = rows.map((row, index) => {
      const item = layout.row(index)
      return (
        item &&
        this.value(
          item,
          row,
          isIndexed ? this.nameOf(name, Number(sent.indexes?.[index] ?? index)) : name,
          key,
          secretKey,
        )
      )
    })
    // Rows that the page draws one by one keep their places. Files of one input leave nothing behind.
    if (!isIndexed && list.length && list.every((row) => row === undefined)) return undefined
    return list.map((row) => row ?? '')
  }

  private withhold(sent: Sent, name: string): undefined {
    if (!this.withheld || isBlank(sent)) return undefined
    if (sent instanceof Group) {
      for (let position = 0; position < sent.size; position++) {
        this.withhold(sent.sentAt(position), childName(name, sent.keyAt(position)))
      }
    } else this.withheld[name] = single(sent) instanceof Blob ? 'file' : 'secret'
    return undefined
  }

  // Only under these can a key be secret that is not so by itself. Every row of a list asks about the same parent.
  private canLendSecrecy(parent: string): boolean {
    if (parent !== this.parent) this.parentLends = /(?:card|password)s?$/i.test(parent)
    this.parent = parent
    return this.parentLends
  }

  private nameOf(parent: string, key: Segment): string {
    return this.named ? childName(parent, key) : ''
  }
}

function holdsRows(layout: Layout, group: Group): boolean {
  if (!layout.list && !layout.open) return false
  if (group.source) return Array.isArray(group.source) || group.source instanceof Set
  // A union may take a list or an object in one place.
  const first = group.keyAt(0)
  return group.dense || (!layout.rest && (!layout.object || (isIndex(first) && !layout.fields.has(String(first)))))
}
