'use client'
import type { ReactNode } from 'react'
import { validator } from 'withform/validate'
import { BasicForm } from '../form'
import { basic } from '../schema'

const validate = validator(basic)

export default function Page(): ReactNode {
  return <BasicForm validate={validate} validateOn="blur" />
}
