import {
  type ComponentProps,
  type DragEvent,
  type HTMLAttributes,
  type ReactNode,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import { type AnyField, useController } from '../../react/index.js'
import { listFiles, type UploadFile } from './files.js'
import { Hidden } from './hidden.js'
import { entriesOf, queueOf, type Target, type UploadField } from './queue.js'

/**
 * The options of `useUpload`.
 *
 * @example
 * const options: UseUploadOptions = { url: '/api/uploads', multiple: true, pieceBytes: 8 * 1024 * 1024 }
 */
export interface UseUploadOptions {
  /** Where `uploads.route` is, with the app's `basePath`. It ends in a slash if the app has `trailingSlash`. */
  url: string
  /**
   * Whether the field is a list.
   * @default what `rules` or the field's value say
   */
  multiple?: boolean | undefined
  /**
   * The most that one request carries.
   * @default 4 MiB, which is within the limits of Vercel and of Next.js's proxy
   */
  pieceBytes?: number | undefined
}

/**
 * What `useUpload` gives.
 *
 * @example
 * const isBusy = ({ files }: UploadHandle) => files.some(({ status }) => status === 'uploading')
 */
export interface UploadHandle {
  /** The stored files, in server rendering too, and those on their way. */
  files: UploadFile[]
  /** The tickets, and a live region for progress and errors. Put it in the form, beside the input. */
  hidden: ReactNode
  /** Props for the file input. */
  input(): ComponentProps<'input'>
  /** Props for an element that takes dropped files. It has `data-dragging` while some are over it. */
  dropZone(): HTMLAttributes<HTMLElement> & { 'data-dragging': '' | undefined }
  /** Takes files from elsewhere, such as the clipboard. */
  add(files: Iterable<File> | ArrayLike<File>): void
}

const neverChanges = (): (() => void) => () => {}

/**
 * Sends each file of an `uploads.file()` field as soon as it is chosen, and gives the form a ticket for it.
 *
 * @example
 * const upload = useUpload(fields.video, { url: '/api/uploads' })
 * return <><input {...upload.input()} />{upload.hidden}</>
 */
export function useUpload(
  anyField: Pick<AnyField, 'name' | 'rules' | 'setError'>,
  options: UseUploadOptions,
): UploadHandle {
  const { url, pieceBytes = 4 * 2 ** 20 } = options
  if (typeof url !== 'string')
    throw new TypeError("useUpload needs the route's address, as in { url: '/api/uploads' }.")
  const field = anyField as AnyField & UploadField
  const { name, rules } = field
  const controller = useController(field)
  const queue = queueOf(field)
  useSyncExternalStore(queue.subscribe, queue.snapshot, queue.snapshot)
  const isHydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  )
  const [isDragging, setDragging] = useState(false)
  const element = useRef<HTMLInputElement | null>(null)

  const multiple = options.multiple ?? (rules.kind === 'list' || Array.isArray(controller.value))
  const target = (): Target => ({ field, url, pieceBytes, multiple })
  const entries = entriesOf(controller.value)
  const files = listFiles(entries, { queue, target, name, focusInput: () => element.current?.focus() })

  function add(chosen: Iterable<File> | ArrayLike<File>): void {
    // The template may have made the input `multiple` itself.
    queue.add(Array.from(chosen), { ...target(), multiple: multiple || Boolean(element.current?.multiple) })
  }

  function takeFromInput(): void {
    const input = element.current
    if (!input?.files?.length) return
    add(input.files)
    // So that choosing the same file again is a change.
    input.value = ''
  }

  // Files may have been chosen before the page was hydrated.
  useEffect(takeFromInput)

  function onDrag(event: DragEvent<HTMLElement>): void {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    setDragging(event.type === 'dragover')
    if (event.type === 'drop' && !element.current?.disabled) add(event.dataTransfer.files)
  }

  return {
    files,
    add,
    hidden: <Hidden name={name} entries={entries} queue={queue} messages={field['~handle'].messages} />,
    dropZone: () => ({
      onDragOver: onDrag,
      onDragLeave: onDrag,
      onDrop: onDrag,
      'data-dragging': isDragging ? '' : undefined,
    }),
    input: () => ({
      ...controller.props,
      type: 'file',
      // Only without JavaScript does the file itself go with the form.
      name: isHydrated ? undefined : name,
      multiple,
      accept: rules.accept?.join(','),
      onChange: takeFromInput,
      onBlur: controller.onBlur,
      ref(input) {
        element.current = input
        controller.ref(input)
      },
    }),
  }
}
