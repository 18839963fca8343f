/** Stands in for `next/cache`, whose functions throw outside a request. */
export function revalidatePath(): void {}
export function revalidateTag(): void {}
export function updateTag(): void {}
export function refresh(): void {}
