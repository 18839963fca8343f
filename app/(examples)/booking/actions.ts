'use server'
import { withForm } from 'withform'
import { booking } from './schema'

export const book = withForm(booking, async (table) => table)
