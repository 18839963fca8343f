import { childName, fieldsOf, isSecret, itemsOf, patternOf, toSegment } from '../core/index.js'
import { isBox, isSelect } from './dom/controls.js'
import { withParents } from './state/carry.js'
import { ruleAt } from './state/defaults.js'
import { rowKeysOf, withRowKeys } from './state/tree.js'
import type { Store } from './store.js'

type Form = Pick<Store, 'options' | 'markup' | 'passwords' | 'secrets' | 'inputs'>

/** Name patterns of the inputs that hide their text. One may show it for the moment, or not come from `fields`. */
export function passwordsOf({ markup, passwords }: Form): string[] {
  const made = [...markup.inputs].filter(([, type]) => type === 'password').map(([key]) => patternOf(key))
  return [...new Set([...made, ...passwords])]
}

/** Gives a function that takes the secrets out of a field's data: by all that the page, the rules and the action say. */
export function secretFilter(form: Form): (data: unknown, key?: string) => unknown {
  const { rules, validate } = form.options
  const listed = [...passwordsOf(form), ...(form.secrets ?? []), ...(validate?.['~secrets']() ?? [])]

  function isSecretField(key: string, data: unknown): boolean {
    const control = form.inputs?.groups.get(key)?.controls[0]
    const marks = rules ? [...withParents([key])].map((name) => ruleAt(rules, name)?.secret) : []
    return isSecret(key, listed, {
      marked: marks.includes(true) || marks.find((mark) => mark === false),
      ignoreName: typeof data === 'boolean' || (control && (isBox(control) || isSelect(control))),
      text: typeof data === 'string' ? data : undefined,
    })
  }

  return function filter(data, key = ''): unknown {
    const [rows, fields] = [itemsOf(data), fieldsOf(data)]
    if (!rows && !fields) return isSecretField(key, data) ? undefined : data
    const segments = rows ? rowKeysOf(data) : Object.keys(fields ?? {})
    const before = rows ?? Object.values(fields ?? {})
    const after = segments.map((segment, index) => filter(before[index], childName(key, toSegment(`${segment}`))))
    if (after.every((child, index) => child === before[index])) return data
    if (!rows) return Object.fromEntries(segments.map((segment, index) => [segment, after[index]]))
    const blanked = after.map((row) => row ?? '')
    return withRowKeys(blanked, rowKeysOf(data))
  }
}
