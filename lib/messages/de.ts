import type { Messages } from '../core/index.js'

/**
 * The default messages in German. They are model-written.
 *
 * @example
 * const localized = withForm.extend({ messages: de, locale: 'de' })
 */
export const de: Required<Messages> = {
  language: 'de',

  required: 'Bitte füllen Sie dieses Feld aus',
  requiredChoice: 'Wählen Sie eine Option',
  requiredTick: 'Setzen Sie hier ein Häkchen, um fortzufahren',
  requiredFile: 'Wählen Sie eine Datei',
  invalid: 'Dieser Wert ist ungültig',
  unreadable: 'Dieser Wert konnte nicht gelesen werden',
  unknownField: 'Dieses Feld ist nicht vorgesehen',
  invalidKey: 'Dieser Name ist nicht erlaubt',
  oneAlternative: 'Füllen Sie nur eine der Alternativen aus',

  text: 'Geben Sie hier Text ein',
  fileForText: 'Geben Sie hier Text ein, keine Datei',
  tooShort: 'Verwenden Sie mindestens {min} Zeichen',
  tooLong: 'Verwenden Sie höchstens {max} Zeichen',
  exactLength: 'Verwenden Sie genau {count} Zeichen',
  email: 'Geben Sie eine E-Mail-Adresse ein, z. B. name@example.com',
  emailDomain: 'Verwenden Sie eine Adresse bei {domains}',
  url: 'Geben Sie eine Webadresse ein, z. B. https://example.com',
  format: 'Das entspricht nicht dem erwarteten Format',
  startsWith: 'Beginnen Sie mit „{text}“',
  endsWith: 'Die Eingabe muss auf „{text}“ enden',
  includes: 'Die Eingabe muss „{text}“ enthalten',
  json: 'Geben Sie gültiges JSON ein, z. B. {"name": "Wert"}',

  number: 'Geben Sie eine Zahl ein, z. B. 12,5',
  numberLike: 'Geben Sie eine Zahl ein, z. B. {example}',
  ambiguousNumber: '„{text}“ ist nicht eindeutig: Schreiben Sie {whole} oder {decimal}',
  inexactNumber: 'Diese Zahl hat zu viele Stellen, um genau gespeichert zu werden',
  integer: 'Geben Sie eine ganze Zahl ein, z. B. 12',
  atLeast: 'Geben Sie mindestens {min} ein',
  atMost: 'Geben Sie höchstens {max} ein',
  moreThan: 'Geben Sie mehr als {min} ein',
  lessThan: 'Geben Sie weniger als {max} ein',
  multipleOf: 'Geben Sie ein Vielfaches von {step} ein',

  boolean: 'Wählen Sie Ja oder Nein',
  choice: 'Wählen Sie eine der Optionen',

  date: 'Geben Sie ein Datum ein, z. B. 24.03.2026',
  dateTime: 'Geben Sie Datum und Uhrzeit ein, z. B. 24.03.2026 14:30',
  dateLike: 'Geben Sie ein Datum ein, z. B. {example}',
  ambiguousDate: '„{text}“ kann zwei Tage meinen: Schreiben Sie {dayFirst} oder {monthFirst}',
  shortYear: 'Schreiben Sie das Jahr vierstellig, z. B. 24.03.2026',
  noSuchDay: 'Diesen Tag gibt es nicht: Prüfen Sie Tag und Monat, wie in 24.03.2026',
  skippedTime:
    'Diese Uhrzeit entfällt in {timeZone} durch die Zeitumstellung: Geben Sie eine andere ein, z. B. {example}',
  notBefore: 'Geben Sie {min} oder später ein',
  notAfter: 'Geben Sie {max} oder früher ein',
  time: 'Geben Sie eine Uhrzeit ein, z. B. 14:30',
  timeLike: 'Geben Sie eine Uhrzeit ein, z. B. {example}',
  severalNumbers: 'Das könnten mehrere Zahlen sein: Geben Sie eine ohne Komma und Leerzeichen ein, z. B. {example}',
  dateOnly: 'Geben Sie ein Datum ohne Uhrzeit ein, z. B. 24.03.2026',
  otherCalendar: 'Geben Sie ein Datum des gregorianischen Kalenders ein, z. B. 24.03.2026',
  zoneName: 'Geben Sie Datum und Uhrzeit ohne den Namen einer Zeitzone oder andere Wörter ein, z. B. 24.03.2026 14:30',
  timeZone: 'Geben Sie eine Uhrzeit ohne Zeitzone oder andere Wörter ein, z. B. 14:30',
  timeRange: 'Geben Sie ein Datum und eine einzelne Uhrzeit ein, keinen Zeitraum, z. B. 24.03.2026 14:30',

  fileTooLarge: 'Wählen Sie eine Datei mit höchstens {max}',
  fileTooSmall: 'Wählen Sie eine Datei mit mindestens {min}',
  fileType: 'Wählen Sie eine Datei dieses Typs: {types}',
  bytes: '{size} Byte',
  kilobytes: '{size} kB',
  megabytes: '{size} MB',
  gigabytes: '{size} GB',

  tooFew: { one: 'Geben Sie mindestens {min} Eintrag an', other: 'Geben Sie mindestens {min} Einträge an' },
  tooMany: { one: 'Geben Sie höchstens {max} Eintrag an', other: 'Geben Sie höchstens {max} Einträge an' },
  exactCount: { one: 'Geben Sie genau {count} Eintrag an', other: 'Geben Sie genau {count} Einträge an' },

  limitEntries: 'Das Formular hat zu viele Einträge: Die Grenze liegt bei {limit}',
  limitRows: 'Eine Liste hat zu viele Zeilen: Die Grenze liegt bei {limit}',
  limitEmptyRows: 'Das Formular hat zu viele leere Zeilen: Die Grenze liegt bei {limit}',
  limitDepth: 'Das Formular ist zu tief verschachtelt: Die Grenze liegt bei {limit}',
  limitName: 'Ein Feldname hat zu viele Zeichen: Die Grenze liegt bei {limit}',
  limitNumber: 'Eine Zahl hat zu viele Zeichen: Die Grenze liegt bei {limit}',
  malformed: 'Die Anfrage konnte nicht verarbeitet werden. Laden Sie die Seite neu und versuchen Sie es noch einmal.',
  unexpected: 'Bei uns ist etwas schiefgelaufen. Bitte versuchen Sie es noch einmal.',
  rateLimited: {
    one: 'Zu viele Versuche. Versuchen Sie es in {seconds} Sekunde erneut.',
    other: 'Zu viele Versuche. Versuchen Sie es in {seconds} Sekunden erneut.',
  },
  rateLimitedMinutes: {
    one: 'Zu viele Versuche. Versuchen Sie es in {minutes} Minute erneut.',
    other: 'Zu viele Versuche. Versuchen Sie es in {minutes} Minuten erneut.',
  },
  inProgress: 'Die Verarbeitung läuft noch. Warten Sie einen Moment und versuchen Sie es erneut.',
  unavailable:
    'Der Dienst ist zurzeit nicht verfügbar, daher wurde nichts ausgeführt. Bitte versuchen Sie es gleich noch einmal.',

  offline: 'Sie sind offline. Stellen Sie die Verbindung wieder her und versuchen Sie es erneut.',
  connection: 'Die Verbindung zum Server wurde unterbrochen. Bitte versuchen Sie es noch einmal.',
  server: 'Der Server ist nicht erreichbar oder hat fehlerhaft geantwortet. Bitte versuchen Sie es noch einmal.',
  outdated: 'Diese Seite ist veraltet. Laden Sie sie neu und versuchen Sie es noch einmal.',
  signedOut: 'Sie sind nicht mehr angemeldet. Melden Sie sich in einem neuen Tab an und senden Sie dies dann erneut.',
  timeout:
    'Es kam noch keine Antwort, und vielleicht wird dies noch gespeichert. Laden Sie die Seite neu, um es zu erfahren: Ihr Text bleibt erhalten, Passwörter und Dateien nicht.',
  tooLarge: 'Das ist zu groß zum Senden: {size}, die Grenze liegt bei {limit}.',
  leave: 'Diese Seite verlassen? Ihre Eingaben sind noch nicht gespeichert.',
  secretAgain: 'Geben Sie dies erneut ein: Zu Ihrer Sicherheit wurde es nicht gespeichert',
  fileAgain: 'Wählen Sie die Datei erneut aus: Der Browser konnte sie nicht behalten',
  summary: { one: 'Es gibt {count} Problem', other: 'Es gibt {count} Probleme' },
  announceSuccess: 'Formular gesendet.',
  announceFailure: {
    one: 'Nicht gesendet: {count} Punkt ist zu prüfen.',
    other: 'Nicht gesendet: {count} Punkte sind zu prüfen.',
  },

  notCarried:
    'Der gespeicherte Wert dieses Feldes konnte nicht mitgesendet werden: Öffnen Sie das Feld und senden Sie das Formular erneut',
  recordGone: 'Dieser Datensatz existiert nicht mehr, oder Sie dürfen ihn nicht ändern.',
  conflict:
    'Jemand anderes hat dies in „{value}“ geändert: Senden Sie das Formular erneut, um es durch Ihre Eingabe zu ersetzen',
  conflictCleared: 'Jemand anderes hat dies geleert: Senden Sie das Formular erneut, um Ihre Eingabe zu übernehmen',
  conflictTicked: 'Jemand anderes hat dies angekreuzt: Senden Sie das Formular erneut, um Ihre Auswahl zu übernehmen',
  conflictRows:
    'Jemand anderes hat diese Zeilen geändert: Senden Sie das Formular erneut, um sie durch Ihre zu ersetzen',

  uploadOwner: 'Melden Sie sich an, um eine Datei hochzuladen',
  uploadGone: 'Diese Datei ist nicht mehr verfügbar: Wählen Sie sie erneut aus',
  uploadUnfinished: 'Diese Datei ist noch nicht vollständig hochgeladen',
  uploadQuota: 'Speichern oder entfernen Sie zuerst Dateien: Die Grenze für ungespeicherte Dateien liegt bei {max}',
  uploadFailed: 'Der Dateispeicher ist nicht erreichbar. Bitte versuchen Sie es gleich noch einmal.',
  uploadFull: 'Der Dateispeicher ist voll. Bitte versuchen Sie es später noch einmal.',
  announceUploading: '{name} wird hochgeladen: {percent}\u00a0%',
  announceWaiting: '{name} wartet auf die Verbindung.',
  announceUploaded: '{name} ist hochgeladen.',
  announceRemoved: '{name} wurde entfernt.',
}
