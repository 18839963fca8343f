export { Missing as default } from '../_site/missing'
