export { Flash, flash } from './flash.js'
