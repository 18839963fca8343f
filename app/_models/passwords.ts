import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

/** Hashes a password with scrypt, as `v1.salt.hash`. The version fixes the cost. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url')
  return `v1.${salt}.${(await derive(password, salt)).toString('base64url')}`
}

/** Checks a password. With no stored hash it does the same work, so that its time gives nothing away. */
export async function verifyPassword(password: string, stored: string | undefined): Promise<boolean> {
  const [version, salt = '', hash = ''] = stored?.split('.') ?? []
  const actual = await derive(password, salt)
  return version === 'v1' && timingSafeEqual(actual, Buffer.from(hash, 'base64url'))
}

function derive(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose accents, so the same password can arrive as different code points.
    scrypt(password.normalize('NFKC'), salt, 32, { N: 2 ** 14, r: 8, p: 5 }, (error, key) =>
      error ? reject(error) : resolve(key),
    )
  })
}
