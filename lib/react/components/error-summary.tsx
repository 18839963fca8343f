import { type ComponentProps, type MouseEvent, type ReactNode, useContext } from 'react'
import { parseName } from '../../core/index.js'
import { focus } from '../dom/focus.js'
import type { FormHandle } from '../fields/form-handle.js'
import { FormContext, type OwnForm } from './context.js'

/**
 * The props of `ErrorSummary`, beside any that a `<div>` takes.
 *
 * @example
 * const Summary = (props: ErrorSummaryProps) => <ErrorSummary className="summary" {...props} />
 */
export interface ErrorSummaryProps extends Omit<ComponentProps<'div'>, 'title'> {
  /** The form whose errors it lists. By default that of the `Form` around it. */
  form?: FormHandle | undefined
  /** The heading, also as `children`. By default "There are 2 problems". */
  title?: ReactNode
  /** What to call a field, before its message. By default the label from `rules`; else, where two messages are the same, its name. */
  label?: ((name: string) => string | undefined) | undefined
}

/**
 * After a failed submit, lists every error with a link to its input, and takes focus. Put it above the inputs.
 *
 * @example
 * <Form form={form}>
 *   <ErrorSummary form={form} title="Please check these" />
 * </Form>
 */
export function ErrorSummary({ form: given, title, label, children, ...props }: ErrorSummaryProps): ReactNode {
  const around = useContext(FormContext)
  const form = (given ?? around) as OwnForm | undefined
  if (!form) throw new TypeError('<ErrorSummary> must stand inside a <Form>, or be given form={form}.')
  const { errors, problems } = form
  const count = errors.length + problems.length
  if (!count) return null
  const summary = form.summaryProps()
  const firstErrors = problems.map((problem) => problem.errors[0])
  // Links that say the same cannot be told apart.
  const fallbackLabel = ({ name, errors: [first] }: (typeof problems)[number]): string | undefined =>
    firstErrors.indexOf(first) === firstErrors.lastIndexOf(first) ? undefined : toWords(name)
  // On a closed tab there is nothing to link to, and "Use at most 20 characters" does not say of what.
  const withLabels = (error: string): string => {
    const labels = form['~fieldsOffPage'](error).map(
      (field) => label?.(field.name) ?? field.label ?? toWords(field.name),
    )
    return labels.length
      ? `${labels.slice(0, MAX_LABELS).join(', ')}${labels[MAX_LABELS] ? ', …' : ''}: ${error}`
      : error
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would say that these are inputs
    <div role="group" aria-labelledby={`${summary.id}-title`} {...props} {...summary}>
      <h2 id={`${summary.id}-title`}>{title ?? children ?? form['~title'](count)}</h2>
      <ul>
        {errors.map((error) => (
          <li key={error}>{withLabels(error)}</li>
        ))}
        {problems.map((problem) => (
          <li key={problem.name}>
            <a href={`#${encodeURIComponent(problem.id)}`} onClick={(event) => goTo(event, problem.id)}>
              {[label?.(problem.name) ?? problem.label ?? fallbackLabel(problem), problem.errors[0]]
                .filter(Boolean)
                .join(': ')}
            </a>
          </li>
        ))}
      </ul>
    </div>
  )
}

const MAX_LABELS = 3

/** `items[0].unitPrice` gives "Items 1 unit price". */
function toWords(name: string): string {
  const words = parseName(name).map((key) =>
    typeof key === 'number' ? key + 1 : key.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' '),
  )
  return words
    .join(' ')
    .toLowerCase()
    .replace(/^./, (letter) => letter.toUpperCase())
}

// A fragment would stay in the URL, and add an entry to the history.
function goTo(event: MouseEvent, id: string): void {
  const target = document.getElementById(id)
  event.preventDefault()
  focus(target)
  target?.scrollIntoView({ block: 'center' })
}
