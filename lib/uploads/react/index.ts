'use client'

export type { UploadFile } from './files.js'
export type { UploadStatus } from './transfer.js'
export { type UploadHandle, type UseUploadOptions, useUpload } from './use-upload.js'
