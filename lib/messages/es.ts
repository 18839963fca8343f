import type { Messages } from '../core/index.js'

/**
 * The default messages in Spanish. They are model-written.
 *
 * @example
 * const localized = withForm.extend({ messages: es, locale: 'es' })
 */
export const es: Required<Messages> = {
  language: 'es',

  required: 'Este campo es obligatorio',
  requiredChoice: 'Elige una opción',
  requiredTick: 'Marca esta casilla para continuar',
  requiredFile: 'Elige un archivo',
  invalid: 'Este valor no es válido',
  unreadable: 'No se ha podido leer este valor',
  unknownField: 'Este campo no está previsto',
  invalidKey: 'Este nombre no está permitido',
  oneAlternative: 'Rellena solo una de las alternativas',

  text: 'Escribe texto aquí',
  fileForText: 'Escribe texto aquí, no un archivo',
  tooShort: { one: 'Usa al menos {min} carácter', other: 'Usa al menos {min} caracteres' },
  tooLong: { one: 'Usa como máximo {max} carácter', other: 'Usa como máximo {max} caracteres' },
  exactLength: { one: 'Usa exactamente {count} carácter', other: 'Usa exactamente {count} caracteres' },
  email: 'Escribe una dirección de correo, como nombre@example.com',
  emailDomain: 'Usa una dirección de {domains}',
  url: 'Escribe una dirección web, como https://example.com',
  format: 'El formato no es el esperado',
  startsWith: 'Empieza por «{text}»',
  endsWith: 'Termina con «{text}»',
  includes: 'Incluye «{text}»',
  json: 'Escribe un JSON válido, como {"nombre": "valor"}',

  number: 'Escribe un número, como 12,5',
  numberLike: 'Escribe un número, como {example}',
  ambiguousNumber: '«{text}» puede significar dos cosas: escribe {whole} o {decimal}',
  inexactNumber: 'Este número tiene demasiadas cifras para guardarse con exactitud',
  integer: 'Escribe un número entero, como 12',
  atLeast: 'Escribe {min} o más',
  atMost: 'Escribe {max} o menos',
  moreThan: 'Escribe un valor mayor que {min}',
  lessThan: 'Escribe un valor menor que {max}',
  multipleOf: 'Escribe un múltiplo de {step}',

  boolean: 'Elige sí o no',
  choice: 'Elige una de las opciones',

  date: 'Escribe una fecha, como 24/03/2026',
  dateTime: 'Escribe una fecha y una hora, como 24/03/2026 14:30',
  dateLike: 'Escribe una fecha, como {example}',
  ambiguousDate: '«{text}» puede referirse a dos días: escribe {dayFirst} o {monthFirst}',
  shortYear: 'Escribe el año con cuatro cifras, como en 24/03/2026',
  noSuchDay: 'Este día no existe: revisa el día y el mes, como en 24/03/2026',
  skippedTime: 'Esta hora no existe en {timeZone} por el cambio de hora: escribe otra, como {example}',
  notBefore: 'Escribe {min} o posterior',
  notAfter: 'Escribe {max} o anterior',
  time: 'Escribe una hora, como 14:30',
  timeLike: 'Escribe una hora, como {example}',
  severalNumbers: 'Podrían ser varios números: escribe uno solo, sin comas ni espacios, como {example}',
  dateOnly: 'Escribe una fecha sin hora, como 24/03/2026',
  otherCalendar: 'Escribe una fecha del calendario gregoriano, como 24/03/2026',
  zoneName: 'Escribe una fecha y una hora sin el nombre de una zona horaria ni otras palabras, como 24/03/2026 14:30',
  timeZone: 'Escribe una hora sin zona horaria ni otras palabras, como 14:30',
  timeRange: 'Escribe una fecha y una sola hora, no un intervalo, como 24/03/2026 14:30',

  fileTooLarge: 'Elige un archivo de {max} como máximo',
  fileTooSmall: 'Elige un archivo de al menos {min}',
  fileType: 'Elige un archivo de este tipo: {types}',
  bytes: { one: '{size} byte', other: '{size} bytes' },
  kilobytes: '{size} kB',
  megabytes: '{size} MB',
  gigabytes: '{size} GB',

  tooFew: { one: 'Indica al menos {min} elemento', other: 'Indica al menos {min} elementos' },
  tooMany: { one: 'Indica como máximo {max} elemento', other: 'Indica como máximo {max} elementos' },
  exactCount: { one: 'Indica exactamente {count} elemento', other: 'Indica exactamente {count} elementos' },

  limitEntries: 'El formulario tiene demasiadas entradas: el límite es {limit}',
  limitRows: 'Una lista tiene demasiadas filas: el límite es {limit}',
  limitDepth: 'El formulario tiene demasiados niveles anidados: el límite es {limit}',
  limitName: 'El nombre de un campo tiene demasiados caracteres: el límite es {limit}',
  limitNumber: 'Un número tiene demasiados caracteres: el límite es {limit}',
  malformed: 'No se ha podido entender la solicitud. Recarga la página e inténtalo de nuevo.',
  unexpected: 'Algo ha fallado por nuestra parte. Inténtalo de nuevo.',
  rateLimited: {
    one: 'Demasiados intentos. Vuelve a intentarlo en {seconds} segundo.',
    other: 'Demasiados intentos. Vuelve a intentarlo en {seconds} segundos.',
  },
  rateLimitedMinutes: {
    one: 'Demasiados intentos. Vuelve a intentarlo en {minutes} minuto.',
    other: 'Demasiados intentos. Vuelve a intentarlo en {minutes} minutos.',
  },
  inProgress: 'Todavía se está procesando. Espera un momento e inténtalo de nuevo.',
  unavailable:
    'El servicio no está disponible en este momento, así que no se ha hecho nada. Inténtalo de nuevo en breve.',

  offline: 'No tienes conexión. Vuelve a conectarte e inténtalo de nuevo.',
  connection: 'Se ha perdido la conexión con el servidor. Inténtalo de nuevo.',
  server: 'El servidor no está disponible o no ha respondido correctamente. Inténtalo de nuevo.',
  outdated: 'Esta página está desactualizada. Recárgala e inténtalo de nuevo.',
  signedOut: 'Tu sesión ha terminado. Inicia sesión en otra pestaña y vuelve a enviar esto.',
  timeout:
    'Aún no hay respuesta y puede que esto todavía se guarde. Recarga la página para comprobarlo: se conservará tu texto, pero no las contraseñas ni los archivos.',
  tooLarge: 'Es demasiado grande para enviarlo: {size}, y el límite es {limit}.',
  leave: '¿Salir de esta página? Los datos introducidos aún no se han guardado.',
  secretAgain: 'Vuelve a escribirlo: por tu seguridad, no se ha conservado',
  fileAgain: 'Vuelve a elegir el archivo: el navegador no ha podido conservarlo',
  summary: { one: 'Hay {count} problema', other: 'Hay {count} problemas' },
  announceSuccess: 'Formulario enviado.',
  announceFailure: {
    one: 'No se ha enviado: hay {count} punto que revisar.',
    other: 'No se ha enviado: hay {count} puntos que revisar.',
  },

  notCarried: 'No se pudo enviar el valor guardado de este campo: abre el campo y vuelve a enviar el formulario',
  recordGone: 'Este registro ya no existe o no tienes permiso para cambiarlo.',
  conflict: 'Otra persona lo ha cambiado a «{value}»: vuelve a enviar el formulario para sustituirlo por tu valor',
  conflictCleared: 'Otra persona lo ha vaciado: vuelve a enviar el formulario para usar tu valor',
  conflictTicked: 'Otra persona lo ha marcado: vuelve a enviar el formulario para usar tu elección',
  conflictRows: 'Otra persona ha cambiado estas filas: vuelve a enviar el formulario para sustituirlas por las tuyas',

  uploadOwner: 'Inicia sesión para subir un archivo',
  uploadGone: 'Este archivo ya no está disponible: vuelve a elegirlo',
  uploadUnfinished: 'Este archivo no ha terminado de subirse',
  uploadQuota: 'Guarda o quita antes algún archivo: el límite de archivos sin guardar es {max}',
  uploadFailed: 'El almacenamiento de archivos no está disponible. Inténtalo de nuevo en un momento.',
  uploadFull: 'El almacenamiento de archivos está lleno. Inténtalo de nuevo más tarde.',
  announceUploading: 'Subiendo {name}: {percent}\u00a0%',
  announceWaiting: '{name} está a la espera de conexión.',
  announceUploaded: '{name} se ha subido.',
  announceRemoved: '{name} se ha quitado.',
}
