'use client'
import { zodResolver } from '@hookform/resolvers/zod'
import HookForm from '../hook-form/page.jsx'
import { schema } from '../schema.js'

const resolver = zodResolver(schema)

export default function Page() {
  return <HookForm resolver={resolver} />
}
