// A proof of work stands in for a captcha, which would need another site.

/** Tries numbers until one passes: about a thousand. */
export async function findProof(id: string): Promise<string> {
  let guess = 0
  while (!(await isProof(id, String(guess)))) guess++
  return String(guess)
}

/** Whether the digest of the two starts with ten zero bits. */
export async function isProof(id: string, proof: string): Promise<boolean> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(`${id}:${proof}`))
  return new DataView(digest).getUint16(0) < 64
}
