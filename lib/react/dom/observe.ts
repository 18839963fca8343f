import { type Control, isControl } from './controls.js'
import type { Inputs } from './inputs.js'

/** Follows the document's changes for one form. */
export interface Observer extends Pick<MutationObserver, 'disconnect' | 'takeRecords'> {
  /** Joins to the form the inputs in portals that it has not heard of yet. */
  catchUp(): void
}

/**
 * Calls `sync` when a component changes a form's inputs without the form's own rendering. The whole document is
 * watched, since an input may stand in a portal.
 */
export function observe(inputs: Inputs, owner: { markup: { formId: string }; sync(): void }): Observer {
  const { form } = inputs
  const isInside = (node: Node): boolean => Node.prototype.contains.call(form, node)

  function isOurs(control: Control): boolean {
    const { formId } = owner.markup
    // An input in a portal is in no form, unless it names one.
    if (!control.form && control.isConnected && control.id.startsWith(`${formId}-`))
      control.setAttribute('form', formId)
    return control.form === form || inputs.find(control) !== undefined
  }

  function concerns({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
    if (attributeName) return isInside(target) || controlsIn(target).some(isOurs)
    const select = (target as Element).closest?.('select')
    const nodes = select ? [select] : [...addedNodes, ...removedNodes]
    const hasButton = isInside(target) && nodes.some((node) => namedIn(node).length)
    return nodes.flatMap(controlsIn).filter(isOurs).length > 0 || hasButton
  }

  const observer = new MutationObserver((records) => {
    if (records.filter(concerns).length) owner.sync()
  })
  // React gives an input that it reuses for another field another `id`. It writes `name` anew on each render.
  observer.observe(document, { childList: true, subtree: true, attributeFilter: ['id', 'disabled', 'value'] })
  let hasLooked = false
  function catchUp(): void {
    const outside = observer.takeRecords().filter(({ target }) => !isInside(target))
    const nodes = outside.flatMap(({ target, attributeName, addedNodes }) =>
      attributeName ? [target] : [...addedNodes],
    )
    for (const node of hasLooked ? nodes : [document.body]) controlsIn(node).forEach(isOurs)
    hasLooked = true
  }
  return Object.assign(observer, { catchUp })
}

function namedIn(node: Node): Element[] {
  if (!(node instanceof Element)) return []
  const inner = [...Element.prototype.querySelectorAll.call(node, '[name]')]
  return node.matches('[name]') ? [node, ...inner] : inner
}

function controlsIn(node: Node): Control[] {
  return namedIn(node).filter(isControl)
}
