import { areSame, isControl, isSelect } from './controls.js'
import type { Inputs } from './inputs.js'

/** What the person is in the middle of. */
export interface Gesture {
  /** A mouse button or a finger is down, or an input method is composing, so nothing may move or be judged. */
  isUnderWay: boolean
  /** The submit under way comes from the second half of a double click, or from a key held down. */
  isRepeat: boolean
  /** A button's own `formAction` is running, after which React resets the form. */
  expectsReset: boolean
}

const LOOK_DELAY_MS = 50

export interface Listener {
  readonly gesture: Gesture
  onBlur(key: string): void
  /** Inputs may have come, gone or changed. */
  sync(): void
  reset(): void
}

/** Follows what happens in a form, until `signal` aborts. */
export function listen(inputs: Inputs, listener: Listener, signal: AbortSignal): void {
  const { gesture } = listener
  // On the window, since an input may stand outside its form, and since React's own listeners must come first.
  function on<TType extends keyof WindowEventMap>(
    types: TType[],
    handle: (event: WindowEventMap[TType]) => void,
    capture = true,
  ): void {
    for (const type of types) addEventListener(type, handle, { capture, signal })
  }

  // A render before React's `onChange` would undo the keystroke in a controlled input. So an event is taken as it
  // comes back up, or if it never does, a moment later.
  let attribute: string | undefined
  function onChange({ type, target }: Event): void {
    const group = inputs.isWriting ? undefined : inputs.find(target)
    if (group) inputs.unread = Math.max(inputs.unread - 1, 0)
    // `change` also comes on blur, about text that has been noted, and perhaps been judged, long since.
    if (!group || (type !== 'input' && areSame(group.current(), group.entries))) return
    // React copies the text of a controlled input into its attribute.
    if ((target as HTMLInputElement).defaultValue !== attribute) group.markControlled()
    inputs.read(group)
  }
  on(['input', 'change', 'click'], (event) => {
    if (inputs.isWriting) return
    inputs.isInUse = true
    attribute = (event.target as HTMLInputElement).defaultValue
    if (!event.bubbles && event.type !== 'click') queueMicrotask(() => onChange(event))
    inputs.unread++
    if (!willLook) setTimeout(lookAgain, LOOK_DELAY_MS)
    willLook = true
  })
  on(['input', 'change'], onChange, false)

  // For what else a gesture may lead to: an event that a handler has stopped, or a UI kit that tells nobody.
  let willLook = false
  function lookAgain(): void {
    if (inputs.unread > 0 && !signal.aborted) listener.sync()
    inputs.unread = 0
    willLook = false
  }

  on(['focusout'], ({ target, relatedTarget }) => {
    const group = inputs.find(target)
    // A file picker, or another window, takes focus without the person having left the input.
    if (group && group !== inputs.find(relatedTarget) && document.activeElement !== target) listener.onBlur(group.key)
  })

  on(['pointerdown', 'pointerup', 'pointercancel', 'keydown', 'contextmenu'], (event) => {
    inputs.isInUse = true
    // A select's list takes the release for itself.
    const isPress = event.type === 'pointerdown' && !(isControl(event.target) && isSelect(event.target))
    gesture.isUnderWay = isPress || (event as KeyboardEvent).isComposing === true
  })
  on(['compositionstart', 'compositionend'], ({ type }) => {
    gesture.isUnderWay = type === 'compositionstart'
  })
  on(['click', 'keydown'], (event) => {
    // Enter clicks the default button, with a count of zero.
    if (event instanceof KeyboardEvent) gesture.isRepeat = event.repeat
    else if (event.detail) gesture.isRepeat = event.detail > 1
    if ((event.target as Element).closest?.('[type=reset]')) gesture.expectsReset = false
    setTimeout(() => {
      gesture.isRepeat = false
    })
  })

  // React resets a form after any action (https://react.dev/reference/react-dom/components/form). Nobody asked for that.
  on(['reset'], (event) => {
    if (event.target !== inputs.form || inputs.isWriting || !gesture.expectsReset) return
    gesture.expectsReset = false
    event.preventDefault()
    event.stopPropagation()
  })
  on(
    ['reset'],
    (event) => {
      if (event.target !== inputs.form || inputs.isWriting || event.defaultPrevented) return
      listener.reset()
      setTimeout(() => listener.sync())
    },
    false,
  )
}
