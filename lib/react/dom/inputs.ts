import { INTENT_FIELD, normalName, parseIntent } from '../../core/index.js'
import { keeps } from '../state/carry.js'
import { type FormState, isPending, sourceOf } from '../state/state.js'
import { dataAt, keyOf, withData } from '../state/tree.js'
import {
  areSame,
  type Control,
  callForm,
  elementsOf,
  fieldNameOf,
  isControl,
  isSelect,
  tellUserEvent,
} from './controls.js'
import { type Controls, toEntries, unofferedOf } from './convert.js'
import { Group } from './group.js'

/** What the inputs need of their form. */
export interface Owner {
  readonly state: FormState
  /** The state that the page was rendered from, whose rows the inputs' names count. */
  readonly rendered: FormState
  readonly options: { timeZone?: string | undefined; keepUnmounted?: boolean | readonly string[] | undefined }
  /** The types of the inputs that `fields` has made, by key. */
  readonly markup: { inputs: ReadonlyMap<string, string | undefined> }
  /** The keys of the fields that `useController` holds. Their widgets' own inputs say nothing. */
  readonly controlled: ReadonlySet<string>
  onInput(key: string, data: unknown): void
}

/** Keeps a form's inputs and its values in step. It never writes to an input before it has read it. */
export class Inputs {
  groups = new Map<string, Group>()
  /** The keys of the lists that have a row button. */
  buttons: string[] = []
  /** The keys of the fields that a submit button of the author's sends, and only when it is pressed. */
  submitters: string[] = []
  /** The type that each field's input last had, also after it has left. */
  readonly types = new Map<string, string>()
  /** True while the hook itself writes to inputs. */
  isWriting = false
  /** The person has acted since the form was fresh. Until then, a hidden input that changes is the page's own doing. */
  isInUse = false
  /** How many gestures there have been that may have changed an input unseen. */
  unread = 0
  private groupOf = new WeakMap<Control, Group>()
  /** For each choice, the data that last had all its options. */
  private readonly offered = new Map<string, unknown>()
  private rewrites: number | undefined

  constructor(
    readonly form: HTMLFormElement,
    private readonly owner: Owner,
  ) {}

  find(element: unknown): Group | undefined {
    return isControl(element) ? this.groupOf.get(element) : undefined
  }

  read(group: Group): void {
    const data = group.read(this.owner.state, this.owner.options.timeZone)
    this.noteOffered(group, data)
    this.owner.onInput(group.key, data)
  }

  /** Takes the changes that came with no event, as from a password manager or a UI kit. */
  readAll({ proxies = true, groups = [...this.groups.values()] } = {}): void {
    for (const group of groups) {
      const entries = group.current()
      if (areSame(entries, group.entries)) continue
      const isByPerson = group.isProxy ? proxies && this.isInUse : !this.isByReact(group)
      if (isByPerson && group.data === dataAt(this.owner.state.values, group.key)) this.read(group)
      else if (group.isProxy || !group.isChoice) group.entries = entries
    }
  }

  /** Finds the inputs that the page has now, and makes each show its value. */
  sync(): void {
    const { state } = this.owner
    const isFirst = this.rewrites === undefined
    const rewritesAll = !isFirst && this.rewrites !== state.rewrites
    this.rewrites = state.rewrites
    this.unread = 0
    // A newer record may take away the option that the person chose, as their own change of country would.
    for (const key of rewritesAll ? this.offered.keys() : []) {
      if (sourceOf(state, key) !== 'person') this.offered.delete(key)
    }
    const before = this.groups
    this.groups = new Map()
    for (const [name, controls] of this.scan()) {
      const known = this.groupOf.get(controls[0])
      const group = this.groupFor(name, controls, known)
      if (this.owner.controlled.has(group.key)) {
        for (const control of controls) this.groupOf.delete(control)
        continue
      }
      const earlier = before.get(group.key)
      const isEnabled = controls.some((control) => !control.matches(':disabled'))
      group.isLocked = !isEnabled && isPending(state) && Boolean(earlier?.isEnabled)
      group.isEnabled = isEnabled || group.isLocked
      this.groups.set(group.key, group)
      if (group !== earlier) this.types.set(group.key, controls[0].type)
      if (isFirst && this.wasTypedEarly(group)) this.read(group)
      else this.show(group, rewritesAll || (known !== undefined && known !== group), earlier !== undefined)
    }
  }

  /** Makes one group show its value, if it does not yet, or if `isStale`. */
  show(group: Group, isStale = false, wasOnPage = true): void {
    const { state, options, markup } = this.owner
    const { key, controls } = group
    const data = dataAt(state.values, key)
    if (!isStale && data === group.data && (group.isProxy || !group.isChoice)) return
    if (group.isProxy) {
      group.note(state, data)
      return
    }
    const hasSource = sourceOf(state, key) !== undefined
    const isOwnSelect = isSelect(controls[0]) && markup.inputs.has(key)
    const unoffered =
      hasSource || markup.inputs.has(key) ? unofferedOf(controls, data, keeps(options.keepUnmounted, group.name)) : []
    // The option was there and has gone, as a city does when the country changes.
    if (unoffered.length && this.offered.get(key) === data && (wasOnPage || hasOptions(controls))) {
      this.offered.delete(key)
      this.read(group)
      return
    }
    if (!unoffered.length) this.noteOffered(group, data)

    const isMissing = unoffered.length > 0 || group.unoffered.length > 0
    // A radio that joins the page unticks another that has its name for the moment.
    const isOut = group.isNew ? hasSource || controls[0].type === 'radio' : data !== group.data
    group.unoffered = unoffered
    if (isStale || isMissing || isOut) this.quietly(() => group.show(state, options.timeZone, isOwnSelect))
    else if (group.isNew || isSelect(controls[0])) group.note(state, data)
  }

  /** The values, with what the inputs show wherever that is more or other. */
  shownValues(): unknown {
    const { state } = this.owner
    let { values } = state
    for (const group of this.groups.values()) {
      const shown = group.shown()
      if (shown && group.data === dataAt(state.values, group.key)) values = withData(values, group.key, shown[0])
    }
    return values
  }

  /** Resets the form as the browser does, which UI kits listen for, and which reaches inputs with no name too. */
  resetNatively(): void {
    this.quietly(() => callForm(this.form, 'reset'))
    if (process.env.NODE_ENV === 'test')
      for (const { controls } of this.groups.values()) controls.forEach(tellUserEvent)
    this.groups = new Map()
    this.groupOf = new WeakMap()
  }

  /** The named controls by field. A proxy beside a visible control, such as a hidden `false`, is left to the browser. */
  private scan(): Map<string, Controls> {
    const named = new Map<string, Controls>()
    const lists = new Set<string>()
    this.submitters = []
    for (const element of elementsOf(this.form)) {
      if (isControl(element)) {
        const name = fieldNameOf(element)
        const others = named.get(name)
        if (!others || (isHidden(others[0]) && !isHidden(element))) named.set(name, [element])
        else if (isHidden(element) === isHidden(others[0])) named.set(name, [...others, element])
      } else {
        const { name, type } = element as HTMLButtonElement
        if (name === INTENT_FIELD) lists.add(listOfButton(element) ?? '')
        else if (name && type === 'submit') this.submitters.push(keyOf(this.owner.rendered.values, normalName(name)))
      }
    }
    lists.delete('')
    this.buttons = [...lists].map((list) => keyOf(this.owner.rendered.values, list))
    return named
  }

  private groupFor(name: string, controls: Controls, known: Group | undefined): Group {
    const isKnown = known?.name === name && areSame(known.controls, controls)
    const key = keyOf(this.owner.rendered.values, name)
    if (isKnown && known.key === key) return known
    const group = new Group(key, name, controls)
    for (const control of controls) this.groupOf.set(control, group)
    return group
  }

  private noteOffered({ key, controls: [first] }: Group, data: unknown): void {
    if (isSelect(first) || first.type === 'radio') this.offered.set(key, data)
  }

  private wasTypedEarly(group: Group): boolean {
    if (group.isProxy || group.showsDefault(group.entries)) return false
    const { state, options } = this.owner
    const shown = toEntries(group.controls, dataAt(state.values, group.key), options.timeZone)
    return !sourceOf(state, group.key) && !areSame(shown, group.entries)
  }

  private isByReact(group: Group): boolean {
    const { controls, entries } = group
    const [first] = controls
    // Renaming radios one by one unticks some.
    if (first.type === 'radio' && fieldNameOf(first) !== group.name) return true
    if (isSelect(first)) {
      const optionsChanged = !entries.length || unofferedOf(controls, entries).length > 0
      if (optionsChanged || group.unoffered.length) return !first.multiple || entries.length > 0
    }
    return sourceOf(this.owner.state, group.key) !== 'person' && group.showsDefault()
  }

  private quietly(work: () => void): void {
    const { isWriting } = this
    this.isWriting = true
    try {
      work()
    } finally {
      this.isWriting = isWriting
    }
  }
}

/** The name of the list that a row button acts on. */
export function listOfButton(button: Element): string | undefined {
  const intent = parseIntent(button.getAttribute('value'))
  return intent && 'list' in intent ? intent.list : undefined
}

function isHidden({ type }: Control): boolean {
  return type === 'hidden'
}

function hasOptions([first]: Controls): boolean {
  return !isSelect(first) || [...first.options].some(({ value }) => value)
}
