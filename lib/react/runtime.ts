/** All that a form needs only once it is on the page, and what the server needs to render its hidden field. */
export { attach } from './attach.js'
export { extrasOf } from './extras/extras.js'
export { focusAfterRows, focusField, focusWhere } from './focus-field.js'
export { leaveToReact } from './submit/entries.js'
export { serverPage } from './submit/page.js'
export { senderOf } from './submit/sender.js'
