const control =
  'border border-input shadow-xs outline-none transition-[color,box-shadow] focus-visible:border-ring focus-visible:ring-3 focus-visible:ring-ring/50 disabled:cursor-not-allowed disabled:opacity-50 aria-invalid:border-destructive aria-invalid:ring-destructive/20'
const box = `${control} w-full min-w-0 rounded-md bg-transparent px-3 text-base placeholder:text-muted-foreground md:text-sm dark:bg-input/30`
const item = 'flex cursor-default select-none items-center justify-between gap-2 rounded-sm px-2 py-1.5 outline-none'

/** The classes of all the fields. Their colours are the variables of your shadcn/ui theme. */
export const styles = {
  label: 'w-fit font-medium text-sm leading-none',
  input: `${box} h-9 py-1`,
  textarea: `${box} field-sizing-content min-h-16 py-2`,
  file: `${box} h-9 file:mr-3 file:h-8.5 file:font-medium file:text-sm`,
  trigger: `${box} flex h-9 items-center justify-between gap-2 text-left`,
  placeholder: 'text-muted-foreground',
  icon: 'size-4 shrink-0 text-muted-foreground',
  popup:
    'z-50 overflow-y-auto rounded-md border border-border bg-popover p-1 text-popover-foreground text-sm shadow-md outline-none',
  item: `${item} data-highlighted:bg-accent data-[selected=true]:bg-accent`,
  search: 'mb-1 h-8 w-full border-border border-b px-2 outline-none',
  empty: 'px-2 py-4 text-center text-muted-foreground',
  checkbox: `${control} grid size-4 shrink-0 place-content-center rounded-[4px] aria-checked:border-primary aria-checked:bg-primary aria-checked:text-primary-foreground`,
  switch: `${control} group flex h-5 w-9 shrink-0 items-center rounded-full bg-input px-px aria-checked:border-primary aria-checked:bg-primary`,
  thumb: 'block size-4 rounded-full bg-background transition-transform group-aria-checked:translate-x-4',
  radio: `${control} grid size-4 shrink-0 place-content-center rounded-full in-aria-invalid:border-destructive`,
  dot: 'block size-2 rounded-full bg-primary',
  choice: 'flex w-fit items-center gap-2 text-sm',
}
