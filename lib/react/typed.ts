import type { RowIntent } from '../core/index.js'
import { renameAll, renameEntries } from '../core/index.js'
import { type Control, controlsNamed, defaultOf, groupsOf, type Held, heldBy, isSame, write } from './controls.js'

/** What the person has changed. It outlives the inputs, so one that leaves the page and returns gets its text back. */
export class Typed {
  held = new Map<string, Held>()
  /** What was saved, where a form keeps its text after a success. It then stands in for the inputs' defaults. */
  saved = new Map<string, Held>()
  /** Names that have been password inputs, or that the browser fills with card data or codes. */
  readonly secrets = new Set<string>()
  /** True while the hook itself writes to inputs. */
  writing = false
  private changed = new Set<string>()

  get isDirty(): boolean {
    return this.changed.size > 0
  }

  /** Notes what the controls of one name hold now. */
  note(name: string, controls: Control[]): void {
    const held = controls.flatMap(heldBy)
    this.held.set(name, held)
    if (isSame(held, this.saved.get(name) ?? controls.flatMap(defaultOf))) this.changed.delete(name)
    else this.changed.add(name)
    const isSecret = ({ type, autocomplete }: Control): boolean =>
      type === 'password' || /password|one-time-code|cc-(?:number|csc)/.test(autocomplete)
    if (controls.some(isSecret)) this.secrets.add(name)
  }

  /** Whether what these controls hold is no news. */
  knows(name: string, controls: Control[]): boolean {
    return isSame(controls.flatMap(heldBy), this.held.get(name) ?? controls.flatMap(defaultOf))
  }

  /** Notes what was typed or filled in while nobody listened. */
  scan(form: HTMLFormElement | undefined): void {
    for (const [name, controls] of groupsOf(form)) {
      if (this.held.has(name) || !isSame(controls.flatMap(heldBy), controls.flatMap(defaultOf)))
        this.note(name, controls)
    }
  }

  /** Puts values into the inputs that have their names; by default, all that was typed. */
  restore(form: HTMLFormElement | undefined, values: Iterable<[string, Held]> = this.held): void {
    const groups = groupsOf(form)
    this.quietly(() => {
      for (const [name, held] of [...values]) {
        const controls = groups.get(name)
        if (controls) write(controls, held)
        if (controls && this.held.has(name)) this.note(name, controls)
      }
    })
  }

  /** Gives new defaults to the inputs that the person has not changed. */
  followDefaults(form: HTMLFormElement | undefined): void {
    for (const name of this.held.keys()) if (!this.changed.has(name) && !this.saved.has(name)) this.held.delete(name)
    const untouched = [...groupsOf(form)].filter(([name]) => !this.held.has(name))
    this.restore(
      form,
      untouched.map(([name, controls]) => [name, controls.flatMap(defaultOf)]),
    )
    for (const name of this.held.keys())
      if (controlsNamed(form, name).length) this.note(name, controlsNamed(form, name))
  }

  /** Forgets all but the given values. */
  keepOnly(kept: Iterable<[string, Held]> = []): void {
    this.held = new Map(kept)
    this.saved = new Map()
    this.changed = new Set(this.held.keys())
  }

  /** Takes what was sent as unchanged from now on. */
  settleOn(sent: Map<string, Held>): void {
    this.saved = new Map([...this.held, ...sent])
    this.changed = new Set(
      [...this.held].filter(([name, held]) => !isSame(held, this.saved.get(name) ?? [])).map(([name]) => name),
    )
  }

  followRows(intent: RowIntent, count: number): void {
    this.held = new Map(renameEntries(this.held, intent, count))
    this.saved = new Map(renameEntries(this.saved, intent, count))
    this.changed = renameAll(this.changed, intent, count)
    for (const name of renameAll(this.secrets, intent, count)) this.secrets.add(name)
  }

  quietly(work: () => void): void {
    this.writing = true
    try {
      work()
    } finally {
      this.writing = false
    }
  }
}
