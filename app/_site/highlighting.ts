/** The options for shiki. On a busy machine, its default time limit would leave the first lines in the wrong colours. */
export const HIGHLIGHTING = { lang: 'tsx', theme: 'github-dark-default', tokenizeTimeLimit: 0 } as const
