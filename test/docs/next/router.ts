/** Stands in for the App Router. It goes nowhere, and `url` is where it was last sent. */
export const router = {
  url: undefined as string | undefined,
  push(url: string): void {
    router.url = url
  },
  replace: (url: string): void => router.push(url),
  refresh(): void {},
  prefetch(): void {},
  back(): void {},
  forward(): void {},
}
