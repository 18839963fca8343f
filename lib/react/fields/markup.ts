/** What one set of `fields` has been asked for, by key. That is how the hook knows the author's markup. */
export class Markup {
  /** The fields that were reached at all. */
  readonly reached = new Set<string>()
  /** The inputs, with their type: also `select`, `select-multiple`, `textarea` and `controller`. */
  readonly inputs = new Map<string, string | undefined>()
  /** The fields whose errors were read. `''` is the form, and `*` stands for a summary of all. */
  readonly shown = new Set<string>()
  /** The lists whose rows were read. */
  readonly lists = new Set<string>()
  /** The flags that were read, each with what it was. */
  readonly dirty = new Map<string, boolean>()
  readonly touched = new Map<string, boolean>()
  hasStepButton = false
  private readonly firstChoices = new Map<string, string>()

  constructor(readonly formId: string) {}

  /** The id of an input. The first choice of a group has the field's own id, so that a link to the field lands there. */
  idOf(name: string, choice?: string): string {
    if (choice !== undefined && !this.firstChoices.has(name)) this.firstChoices.set(name, choice)
    const isFirst = choice === undefined || this.firstChoices.get(name) === choice
    return `${this.formId}-${(isFirst ? name : `${name}=${choice}`).replace(/[\s%]/g, encodeURIComponent)}`
  }

  errorIdOf(name: string): string {
    return `${this.idOf(name)}:error`
  }

  get summaryId(): string {
    return `${this.formId}:summary`
  }
}
