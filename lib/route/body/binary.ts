export type Bytes = Uint8Array<ArrayBuffer>

/** A binary string has one character for each byte, so that string methods can search bytes. */
export function toBinary(bytes: Uint8Array): string {
  let binary = ''
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192))
  }
  return binary
}

export function fromBinary(binary: string): Bytes {
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}

/** Undoes escapes in a binary string: `%E9`, or with another pattern `=E9`. */
export function unescapeHex(binary: string, pattern = /%([\da-f]{2})/gi): string {
  return binary.replace(pattern, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
}
