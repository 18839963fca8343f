'use server'
import { withForm } from 'withform'
import { z } from 'zod'
import { NAMES } from './names'

export const save = withForm(z.record(z.enum(NAMES), z.string()), async (data) => Object.values(data).join(' '))
