import { type Control, controlsNamed, fieldNameOf, isControl } from './controls.js'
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

  // An input that joins the page gets what was typed under its name. So does one that React has reused for another
  // field, as it does for `step === 0 ? <input … /> : <input … />`, where it would keep the other field's text.
  const observer = new MutationObserver((mutations) => {
    const names = new Set<string>()
    for (const { type, target, addedNodes } of mutations) {
      // React writes an input's name anew on each render.
      if (type === 'attributes' && store.names.get(target) === (target as Control).name) continue
      for (const control of (type === 'attributes' ? [target] : [...addedNodes].flatMap(namedIn)).filter(isControl)) {
        const before = store.names.get(control)
        store.names.set(control, control.name)
        if (typed.held.has(control.name) || (before ?? control.name) !== control.name) names.add(control.name)
      }
    }
    if (names.size) store.fill(names)
  })
  store.noteNames()
  observer.observe(form, { childList: true, subtree: true, attributeFilter: ['name'] })

  return () => {
    listening.abort()
    observer.disconnect()
  }
}

function namedIn(node: Node): Node[] {
  return node instanceof Element ? [node, ...node.querySelectorAll('[name]')] : []
}
