/** What one set of `fields` has been asked for, which is how the hook knows the author's markup. Noting twice is harmless. */
export class Drawing {
  /** Names that were reached at all. */
  readonly reached = new Set<string>()
  /** Names of inputs, with their type. */
  readonly inputs = new Map<string, string | undefined>()
  /** Names whose errors were read. `''` is the form's own, and `*` stands for a summary of all. */
  readonly shown = new Set<string>()
  /** Lists, with the number of rows drawn. */
  readonly lists = new Map<string, number>()
  /** Selects, with their defaults. */
  readonly selects = new Map<string, string[]>()
  /** A button for steps was drawn. */
  stepped = false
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
