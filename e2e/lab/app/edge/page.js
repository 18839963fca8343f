export { OrderForm as default } from './form'

export const runtime = 'edge'
