import { isSame } from '../../core/index.js'
import { type FormState, sourceOf } from '../state/state.js'
import { dataAt } from '../state/tree.js'
import {
  areSame,
  type Control,
  defaultEntriesOf,
  type Entries,
  entriesOf,
  isBox,
  isProxy,
  isSelect,
  write,
} from './controls.js'
import { type Controls, toData, toEntries, unofferedOf } from './convert.js'

const UNKNOWN = Symbol()
const SECRET_AUTOFILL = /password|one-time-code|cc-(?:number|csc)/

/** The inputs whose value React keeps, as in `<input value onChange>`, each with what it first held. */
const CONTROLLED = new WeakMap<Control, Entries>()

/** The controls of one field, and what they held when they were last looked at. */
export class Group {
  entries: Entries
  /** The data that the entries stand for. */
  data: unknown = UNKNOWN
  /** Texts of the data that no option shows. They are sent until the person chooses. */
  unoffered: string[] = []
  isEnabled = false
  /** It is disabled only while a submit is pending, and so counts as enabled. */
  isLocked = false
  /** Only what stands in front of it knows what it shows, so it is read and never written. */
  readonly isProxy: boolean
  /** It is a select or a group of boxes, whose options may change. */
  readonly isChoice: boolean
  /** It hides its text, or the browser fills it with card data or a code. */
  readonly isPassword: boolean
  /** What it holds while its field is unchanged. The author's markup may spell that in a way of its own. */
  private resting: Entries | undefined
  /** The base that it stood for, which a save may have replaced since. */
  private restingBase: unknown

  constructor(
    readonly key: string,
    readonly name: string,
    readonly controls: Controls,
  ) {
    this.entries = this.current()
    const [first] = controls
    this.isProxy = isProxy(first)
    this.isChoice = isSelect(first) || isBox(first)
    this.isPassword = first.type === 'password' || SECRET_AUTOFILL.test(first.getAttribute('autocomplete') ?? '')
  }

  get isNew(): boolean {
    return this.data === UNKNOWN
  }

  current(): Entries {
    const { controls } = this
    return controls.length === 1 ? entriesOf(controls[0]) : controls.flatMap(entriesOf)
  }

  /** Its markup's default is only a copy of its text, and so says nothing. */
  markControlled(): void {
    const [first] = this.controls
    if (!CONTROLLED.has(first)) CONTROLLED.set(first, this.resting ?? [''])
  }

  showsDefault(entries = this.current()): boolean {
    return areSame(entries, this.controls.flatMap(defaultEntriesOf))
  }

  /** Takes what the controls hold now. Text that is back as it was stands for the base again, with all its detail. */
  read({ base, values }: FormState, timeZone: string | undefined): unknown {
    const baseData = dataAt(base, this.key)
    const entries = this.current()
    const resting = isSame(this.restingBase, baseData) ? this.resting : undefined
    const isBack = [resting, toEntries(this.controls, baseData, timeZone)].some(
      (each) => each && areSame(each, entries),
    )
    const hadUnoffered = this.unoffered.length > 0 || unofferedOf(this.controls, baseData).length > 0
    // One box says nothing about another that is off the page.
    const isOffPage = (text: string): boolean =>
      this.controls.every(({ type, value }) => type === 'checkbox' && value !== text)
    this.entries = entries
    this.unoffered = this.unoffered.filter(isOffPage)
    const all = [...this.unoffered, ...entries]
    this.data = isBack && !hadUnoffered ? baseData : toData(this.controls, all, dataAt(values, this.key))
    return this.data
  }

  /**
   * Shows the field's value. One that nobody has changed shows what its markup says, which React has just rendered.
   * React gives a select its default only on mount (https://react.dev/reference/react-dom/components/select), so one
   * that `isOwnSelect` is always written.
   */
  show(state: FormState, timeZone: string | undefined, isOwnSelect: boolean): void {
    const { controls, key } = this
    const data = dataAt(state.values, key)
    const hasSource = sourceOf(state, key) !== undefined
    const wanted = toEntries(controls, data, timeZone)
    const [first] = controls
    if (isSelect(first) && isOwnSelect && !hasSource) {
      for (const option of first.options) option.defaultSelected = wanted.includes(option.value)
    }
    const initial = CONTROLLED.get(first)
    if (hasSource || isOwnSelect || (initial && data !== undefined)) write(controls, wanted)
    else {
      const markup = initial ?? controls.flatMap(defaultEntriesOf)
      if (!areSame(markup, this.current())) write(controls, markup)
    }
    this.note(state, data)
  }

  /** The field's value as the controls show it, where that is more or other than its data says. */
  shown(): [data: unknown] | undefined {
    const { data } = this
    const shown = toData(this.controls, this.entries, data)
    return this.unoffered.length || (data !== undefined && isSame(shown, data)) ? undefined : [shown]
  }

  /** Takes it that the controls show `data`. */
  note(state: FormState, data: unknown): void {
    this.data = data
    this.entries = this.current()
    const isUnchanged = state.values === state.base || isSame(data, dataAt(state.base, this.key))
    this.resting = isUnchanged ? this.entries : undefined
    this.restingBase = data
  }
}
