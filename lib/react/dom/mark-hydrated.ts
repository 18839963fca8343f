/** For tests and styles, which cannot otherwise tell whether a submit will be the hook's or the browser's. */
export function markHydrated({ inputs }: { inputs: { form: HTMLFormElement } | undefined }): void {
  if (inputs) Element.prototype.toggleAttribute.call(inputs.form, 'data-hydrated', true)
}
