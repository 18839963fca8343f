import { controlsNamed, fieldNameOf, isControl } from './controls.js'
import type { Store } from './store.js'

/** Follows what happens in a form, until the function that this gives is called. */
export function listen(store: Store, form: HTMLFormElement): () => void {
  const { typed } = store
  const listening = new AbortController()
  // On the document, since an input with a `form` attribute may stand outside its form.
  function on<TType extends keyof DocumentEventMap>(
    types: TType[],
    listener: (event: DocumentEventMap[TType]) => void,
    capture = true,
  ): void {
    for (const type of types) document.addEventListener(type, listener, { capture, signal: listening.signal })
  }

  // After React's own listeners: a render in between would undo the keystroke in a controlled input.
  on(['input', 'change'], onChange, false)
  function onChange({ target, type }: Event): void {
    if (!isControl(target) || target.form !== form) return
    // `change` also comes on blur, about text that has been noted, and perhaps been judged, long since.
    if (type === 'input' || !typed.knows(target.name, controlsNamed(form, target.name))) store.changed(target)
  }
  on(['focusout'], ({ target, relatedTarget }) => {
    if (!isControl(target) || target.form !== form) return
    const staysInGroup = isControl(relatedTarget) && relatedTarget.name === target.name
    // A file picker, or another window, takes focus without the person having left the input.
    if (!staysInGroup && document.activeElement !== target) store.emit({ type: 'leave', name: fieldNameOf(target) })
  })
  on(['reset'], (event) => event.target === form && !event.defaultPrevented && !typed.writing && store.reset(), false)
  on(['pointerdown', 'pointerup', 'pointercancel', 'keydown', 'contextmenu'], ({ type, target }) => {
    // A select's list takes the release for itself.
    store.pressed = type === 'pointerdown' && !(target instanceof HTMLSelectElement)
  })
  on(['click', 'keydown'], (event) => {
    // Enter clicks the default button, with a count of zero.
    if (event instanceof KeyboardEvent) store.repeated = event.repeat
    else if (event.detail) store.repeated = event.detail > 1
    setTimeout(() => {
      store.repeated = false
    })
  })

  const observer = new MutationObserver((mutations) => {
    if (!typed.held.size) return
    const added = mutations.flatMap(({ addedNodes }) => [...addedNodes])
    const controls = added.flatMap((node) =>
      node instanceof Element ? [node, ...node.querySelectorAll('[name]')] : [],
    )
    const names = new Set(controls.filter(isControl).map(({ name }) => name))
    const returning = [...typed.held].filter(([name]) => names.has(name))
    if (!returning.length) return
    typed.restore(form, returning)
    store.update({})
    store.emit({ type: 'commit' })
  })
  observer.observe(form, { childList: true, subtree: true })

  return () => {
    listening.abort()
    observer.disconnect()
  }
}
