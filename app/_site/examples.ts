export interface Example {
  /** The example's own page is `/<slug>`, and its files are in `app/(examples)/<slug>/`. */
  slug: string
  title: string
  summary: string
  /** Something to do that shows the point. */
  tryThis: string
  uses: string[]
  /** The source to show, relative to the example's folder. */
  files: string[]
}

export const signUpExample: Example = {
  slug: 'signup',
  title: 'Sign up',
  summary: 'A whole form on real SQLite. Every type comes from the action, and no zod reaches the browser.',
  tryThis: 'Leave the name empty and mistype the second password: both errors come at once.',
  uses: ['withForm', 'useForm', 'crossCheck'],
  files: ['form.tsx', 'actions.ts', '../../_models/users.ts'],
}

export const examples: Example[] = [
  signUpExample,
  {
    slug: 'signin',
    title: 'Sign in',
    summary: 'An error on the whole form, a session cookie, and a limit on guesses.',
    tryThis: 'Give a wrong password six times in a minute.',
    uses: ['fail', 'rateLimit'],
    files: ['form.tsx', 'actions.ts', '../../_models/sessions.ts'],
  },
  {
    slug: 'profile',
    title: 'Profile',
    summary: 'An edit form behind a sign-in, filled from a database row, with a picture.',
    tryThis: 'Sign up or sign in first. Then choose a picture that is over 500 kB.',
    uses: ['withForm.use', 'args', 'defaultValue'],
    files: ['form.tsx', 'actions.ts', 'page.tsx', '../../_models/avatars.ts'],
  },
  {
    slug: 'uploads',
    title: 'Photo album',
    summary: 'Files of up to 1 GB, with a drop zone, previews and progress. They outlive a failed save.',
    tryThis: 'Drop a large video, go offline and come back. Then save with no title.',
    uses: ['createUploads', 'useUpload'],
    files: ['form.tsx', 'tile.tsx', 'actions.ts', 'schema.ts', '../../_models/uploads.ts'],
  },
  {
    slug: 'contacts',
    title: 'Address book',
    summary: 'One schema guards the form, the JSON API and writes from code. Two people can edit one contact.',
    tryThis: 'Add a contact and edit it in two tabs: first different fields, then the same one.',
    uses: ['drizzle-zod', 'merge', 'useAction'],
    files: ['../../_models/contacts.ts', 'actions.ts', 'form.tsx', 'edit-form.tsx', 'delete-button.tsx', 'page.tsx'],
  },
  {
    slug: 'post',
    title: 'Post editor',
    summary: 'A draft that saves itself, beside a Publish button with stricter rules and a captcha.',
    tryThis: 'Type a few words, pause, and press Publish. Under “npm run dev” a panel shows the state.',
    uses: ['actions', 'autosave', 'flash'],
    files: ['form.tsx', 'actions.ts', 'proof.ts', '[id]/page.tsx'],
  },
  {
    slug: 'invoice',
    title: 'Invoice',
    summary: 'Rows to add, remove and move, with a list inside each. A double POST stores one invoice.',
    tryThis: 'Turn JavaScript off, then add and move rows: nothing typed is lost.',
    uses: ['rows', 'move', 'once'],
    files: ['form.tsx', 'item.tsx', 'actions.ts'],
  },
  {
    slug: 'agenda',
    title: 'Drag and paste',
    summary: 'A list whose rows are dragged, copied and pasted in from a spreadsheet, with a live total.',
    tryThis: 'Give an item 0 minutes, save, and drag it to the top: its error goes with it.',
    uses: ['form.press', 'duplicate', 'useValues'],
    files: ['form.tsx', 'item.tsx', 'actions.ts'],
  },
  {
    slug: 'team',
    title: 'Tabs in a dialog',
    summary: 'One edit form serves every row of a table. A tab that is closed loses nothing.',
    tryThis: 'Empty a name, go to another tab and save. Then cancel, and edit someone else.',
    uses: ['record', 'keepUnmounted', 'focus'],
    files: ['form.tsx', 'tabs.tsx', 'table.tsx', 'dialog.tsx', 'actions.ts'],
  },
  {
    slug: 'schedule',
    title: 'Controlled widgets',
    summary: 'A date picker and a multi-select with no native input, and an address computed from the title.',
    tryThis: 'Type a title, choose topics and a day, and reload the page.',
    uses: ['useController', 'set', 'draft'],
    files: ['form.tsx', 'date-picker.tsx', 'multi-select.tsx', 'actions.ts'],
  },
  {
    slug: 'register',
    title: 'Registration',
    summary: 'Three steps with no session: the other steps’ answers travel in the form.',
    tryThis: 'Register one address twice: the error takes you back to the first step.',
    uses: ['steps', 'onlyIf'],
    files: ['form.tsx', 'steps.tsx', 'actions.ts', 'schema.ts'],
  },
  {
    slug: 'search',
    title: 'Search',
    summary: 'A GET form whose typed filters live in the URL, so a search can be shared.',
    tryThis: 'Search for 100%, or give “cheap” as the highest price.',
    uses: ['parseQuery', 'useQueryForm'],
    files: ['page.tsx', 'form.tsx', 'schema.ts', '../../_models/products.ts'],
  },
  {
    slug: 'application',
    title: 'Long application',
    summary: 'Checked on the server as you go, kept as a draft, with a summary of what is wrong.',
    tryThis: 'Fill in half of it and reload the page.',
    uses: ['validateOn', 'draft', 'ErrorSummary'],
    files: ['form.tsx', 'question.tsx', 'actions.ts'],
  },
  {
    slug: 'controls',
    title: 'Custom controls',
    summary: 'Radix Select, Checkbox and Switch, over native controls that work without JavaScript.',
    tryThis: 'Change everything, then reload, reset or save: what you see is what is sent.',
    uses: ['useControl', 'reset'],
    files: ['form.tsx', 'select.tsx', 'toggle.tsx', 'actions.ts'],
  },
  {
    slug: 'booking',
    title: 'Drawn from the schema',
    summary: 'One small template draws the labels, choices and bounds that the schema describes.',
    tryThis: 'Look for the word “Guests” in the source: only the schema has it.',
    uses: ['describe', 'rules'],
    files: ['schema.ts', 'control.tsx', 'form.tsx', 'page.tsx', 'actions.ts'],
  },
  {
    slug: 'service',
    title: 'Checked in the browser',
    summary: 'Opt in to sending the schema, and get the server’s own verdicts with no request.',
    tryThis: 'Give the port as 80, or break the JSON, and move on to the next line.',
    uses: ['validator', 'json'],
    files: ['form.tsx', 'schema.ts', 'actions.ts'],
  },
  {
    slug: 'languages',
    title: 'Languages',
    summary: 'Messages, numbers and dates follow the request’s Accept-Language.',
    tryThis: 'Give the amount as 1,250 in English and then in German.',
    uses: ['messages', 'locale'],
    files: ['actions.ts', 'language.ts', 'form.tsx', 'page.tsx'],
  },
]
