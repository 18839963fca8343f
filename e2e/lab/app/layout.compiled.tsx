export { default, metadata } from './layout.plain'

// Lets a page read the request outside <Suspense>, whose content needs JavaScript to show.
export const instant = false
