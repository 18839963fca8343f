import { isWithin, PAGE_FIELD, type Page, patternOf, textAt, type Values, valueAt, withValue } from '../core/index.js'
import { elementsOf } from './controls.js'
import type { Defaults } from './defaults.js'
import { listOfButton } from './focus.js'
import type { Store } from './store.js'
import { type View, valuesOf } from './view.js'

type Source = Pick<Store, 'view' | 'defaults' | 'drawing' | 'options'>

/** The form's entries as the hook sends them, with its {@link Page}. */
export function formDataOf(store: Store, form: HTMLFormElement, id: string, submitter?: HTMLElement | null): FormData {
  const formData = new FormData(form, submitter)
  // React's fields for the other lane hold the whole previous result.
  for (const name of new Set(formData.keys())) if (name.startsWith('$ACTION_')) formData.delete(name)
  const page = commonPage(store)
  if (page.lists?.length) {
    // A component may have hidden a list since the form last rendered.
    const onPage = new Set<string>()
    for (const element of elementsOf(form)) {
      const name = element.getAttribute('name') ?? ''
      onPage.add(name)
      for (let end = name.indexOf('['); end >= 0; end = name.indexOf('[', end + 1)) onPage.add(name.slice(0, end))
    }
    const hasButton = (list: string): boolean =>
      [...elementsOf(form)].some((element) => isWithin(listOfButton(element) ?? '', list))
    page.lists = page.lists.filter(([list, count]) => !count || onPage.has(list) || hasButton(list))
  }
  // A password input may show its text for the moment, or not come from `fields` at all.
  const secrets = patterns([...(page.secrets ?? []), ...store.typed.secrets])
  formData.set(PAGE_FIELD, JSON.stringify({ ...page, secrets, id }))
  return formData
}

let rendered = 0

/**
 * The {@link Page} of a form as the server renders it. With `partial`, not all of the form is drawn yet, so any field
 * that was reached is taken to have an input.
 */
export function serverPage(source: Source, partial: boolean): string {
  const { view, defaults, drawing, options } = source
  const inputs = [...(partial ? drawing.reached : drawing.inputs.keys())].filter(
    (name) => drawing.inputs.get(name) !== 'hidden',
  )
  const values = valuesOf(defaults, view)
  const page: Page = {
    ...commonPage(source),
    // Cache Components allow neither `Date.now()` nor random numbers here. The id need only differ from load to load.
    id: `${Math.floor(performance.timeOrigin + performance.now()).toString(36)}.${rendered++}`,
    drawn: { inputs: patterns(inputs), shown: patterns(drawing.shown) },
    errors: [...view.errors].map(([name, texts]) => [name, [textAt(values, name), ...texts]]),
    withheld: view.posted && [...view.posted.withheld],
    keep: options.resetOnSuccess === false || undefined,
  }
  return JSON.stringify(page)
}

function commonPage({ view, defaults, drawing, options }: Source): Page {
  const { progress } = view
  return {
    lists: [...drawing.lists],
    exact: view.exact ?? defaults.exact,
    timeZone: options.timeZone,
    secrets: patterns([...drawing.inputs].filter(([, type]) => type === 'password').map(([name]) => name)),
    step: progress?.step ?? 0,
    reached: progress?.reached,
    carried: carriedBy(view, defaults),
  }
}

function carriedBy(view: View, defaults: Defaults): Values | undefined {
  const { progress } = view
  const values = valuesOf(defaults, view)
  return progress?.steps
    .filter((_, step) => step <= progress.reached && step !== progress.step)
    .flat()
    .reduce<Values>((carried, name) => withValue(carried, name, valueAt(values, name)), {})
}

function patterns(names: Iterable<string>): string[] {
  return [...new Set([...names].map(patternOf))]
}
