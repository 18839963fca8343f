import { type Messages, type Rule, say } from '../../core/index.js'
import { type Detector, detectType } from '../detect-type.js'
import { sayRefusal } from '../refusal.js'

/** Why the server would refuse a file, as far as the field's rule tells. Nothing is sent. */
export async function precheck(
  file: File,
  { max, accept }: Partial<Rule>,
  messages: Partial<Messages> | undefined,
): Promise<string | undefined> {
  if (file.size > Number(max)) return sayRefusal({ key: 'fileTooLarge', limit: max }, messages)
  if (!(await isReadable(file))) return say(messages, 'uploadGone')
  if (accept && !(await mayHaveType(file, accept))) {
    return sayRefusal({ key: 'fileType', limit: accept.join(', ') }, messages)
  }
  return undefined
}

// A folder that was dropped, or a file that has been deleted, would fail like a lost connection.
async function isReadable(file: File): Promise<boolean> {
  try {
    await file.slice(0, 1).arrayBuffer()
    return true
  } catch {
    return false
  }
}

async function mayHaveType(file: File, allowed: string[]): Promise<boolean> {
  try {
    const detector: Detector = await import(/* turbopackOptional: true */ 'file-type')
    const stream = ({ end }: { end?: number | undefined } = {}): ReturnType<File['stream']> =>
      file.slice(0, end).stream()
    return (await detectType(detector, { type: file.type, stream }, allowed)) !== undefined
  } catch {
    // The label alone refuses nothing. The server still checks.
    return true
  }
}
