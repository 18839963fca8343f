import { rethrowControlFlow } from '../server/index.js'
import { type Refusal, UploadError } from './refusal.js'

const OUT_OF_SPACE = ['ENOSPC', 'EDQUOT', 'XMinioStorageFull']

/** What to tell a person about something thrown. Details, which may hold a path or a host, go to the log alone. */
export function refusalOf(thrown: unknown): Refusal {
  rethrowControlFlow(thrown)
  if (thrown instanceof UploadError) return thrown.refusal
  console.error('withform: an upload could not be handled.', thrown)
  const { code, name } = Object(thrown) as { code?: string; name?: string }
  return { key: OUT_OF_SPACE.includes(code ?? name ?? '') ? 'uploadFull' : 'uploadFailed' }
}
