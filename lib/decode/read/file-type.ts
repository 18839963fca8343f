// A browser labels a file by its extension, with what the system has registered for it: on Windows a CSV file is Excel's.
// https://developer.mozilla.org/en-US/docs/Web/API/Blob/type

/** By extension: the media type, then other labels that such a file is known to get. */
const LABELS: Record<string, string> = {
  csv: 'text/csv application/vnd.ms-excel application/csv application/x-csv text/x-csv text/comma-separated-values text/plain',
  tsv: 'text/tab-separated-values text/plain',
  md: 'text/markdown text/x-markdown text/plain',
  txt: 'text/plain',
  json: 'application/json text/json text/plain',
  xml: 'application/xml text/xml',
  zip: 'application/zip application/x-zip-compressed application/x-zip',
  gz: 'application/gzip application/x-gzip',
  jpg: 'image/jpeg image/pjpeg image/jpg',
  jpeg: 'image/jpeg image/pjpeg image/jpg',
  png: 'image/png image/x-png',
  heic: 'image/heic image/heif',
  wav: 'audio/wav audio/x-wav audio/wave',
  mp3: 'audio/mpeg audio/mp3',
  m4a: 'audio/mp4 audio/x-m4a',
}

/** A file with the type that the schema asks for, where its own label is only another word for that. */
export function relabel(file: Blob, accept: readonly string[] | undefined): Blob {
  if (!accept || !(file instanceof File) || accept.includes(file.type)) return file
  const { name, lastModified } = file
  const label = file.type.replace(/;.*/, '').trim()
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase()
  const labels = name.includes('.') && Object.hasOwn(LABELS, extension) ? (LABELS[extension]?.split(' ') ?? []) : []
  // A multipart part with no type of its own is application/octet-stream.
  const isAlike = label === '' || label === 'application/octet-stream' || labels.includes(label)
  const type = [label, isAlike && labels[0]].find((each) => each && accept.includes(each))
  return type ? new File([file], name, { type, lastModified }) : file
}
