'use server'
import { withForm } from 'withform'
import { service } from './schema'

// The server checks again, whatever the browser found.
export const checkService = withForm(service, async (settings) => settings)
