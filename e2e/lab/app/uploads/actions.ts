'use server'
import { createHash } from 'node:crypto'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import type { Upload } from 'withform/uploads'
import type { z } from 'zod'
import { report } from './uploads'

async function keep(upload: Upload): Promise<object> {
  const content = new Uint8Array(await new Response(upload.stream()).arrayBuffer())
  const { id, name } = await upload.keep()
  return { id, name, digest: createHash('sha256').update(content).digest('hex') }
}

async function keepAll({ title, cover, rows }: z.output<typeof report>): Promise<object> {
  if (title === 'Away') redirect('/done')
  return { cover: cover && (await keep(cover)), scans: await Promise.all(rows.map(({ scan }) => keep(scan))) }
}

export const save = withForm(report, keepAll)
export const saveInSteps = withForm(report, keepAll, { steps: [['rows'], ['cover'], ['title']] })
