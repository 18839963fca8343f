import type { Messages } from '../core/index.js'

/**
 * The default messages in French. They are model-written.
 *
 * @example
 * const localized = withForm.extend({ messages: fr, locale: 'fr' })
 */
export const fr: Required<Messages> = {
  language: 'fr',

  required: 'Ce champ est obligatoire',
  requiredChoice: 'Choisissez une option',
  requiredTick: 'Cochez cette case pour continuer',
  requiredFile: 'Choisissez un fichier',
  invalid: 'Cette valeur n’est pas valide',
  unreadable: 'Cette valeur n’a pas pu être lue',
  unknownField: 'Ce champ n’est pas attendu',
  invalidKey: 'Ce nom n’est pas autorisé',
  oneAlternative: 'Ne remplissez qu’une seule des possibilités',

  text: 'Saisissez du texte ici',
  fileForText: 'Saisissez du texte ici, pas un fichier',
  tooShort: { one: 'Saisissez au moins {min} caractère', other: 'Saisissez au moins {min} caractères' },
  tooLong: { one: 'Saisissez au plus {max} caractère', other: 'Saisissez au plus {max} caractères' },
  exactLength: { one: 'Saisissez exactement {count} caractère', other: 'Saisissez exactement {count} caractères' },
  email: 'Saisissez une adresse e-mail, par exemple nom@example.com',
  emailDomain: 'Utilisez une adresse du domaine {domains}',
  url: 'Saisissez une adresse web, par exemple https://example.com',
  format: 'Le format n’est pas celui attendu',
  startsWith: 'Commencez par «\u00a0{text}\u00a0»',
  endsWith: 'Terminez par «\u00a0{text}\u00a0»',
  includes: 'Incluez «\u00a0{text}\u00a0»',
  json: 'Saisissez du JSON valide, par exemple {"nom": "valeur"}',

  number: 'Saisissez un nombre, par exemple 12,5',
  numberLike: 'Saisissez un nombre, par exemple {example}',
  ambiguousNumber: '«\u00a0{text}\u00a0» peut se lire de deux façons\u00a0: écrivez {whole} ou {decimal}',
  inexactNumber: 'Ce nombre a trop de chiffres pour être conservé exactement',
  integer: 'Saisissez un nombre entier, par exemple 12',
  atLeast: 'Saisissez {min} ou plus',
  atMost: 'Saisissez {max} ou moins',
  moreThan: 'Saisissez une valeur supérieure à {min}',
  lessThan: 'Saisissez une valeur inférieure à {max}',
  multipleOf: 'Saisissez un multiple de {step}',

  boolean: 'Choisissez oui ou non',
  choice: 'Choisissez l’une des options',

  date: 'Saisissez une date, par exemple 24/03/2026',
  dateTime: 'Saisissez une date et une heure, par exemple 24/03/2026 14:30',
  dateLike: 'Saisissez une date, par exemple {example}',
  ambiguousDate: '«\u00a0{text}\u00a0» peut désigner deux jours\u00a0: écrivez {dayFirst} ou {monthFirst}',
  shortYear: 'Écrivez l’année avec quatre chiffres, par exemple 24/03/2026',
  noSuchDay: 'Ce jour n’existe pas\u00a0: vérifiez le jour et le mois, comme dans 24/03/2026',
  skippedTime:
    'Cette heure n’existe pas dans le fuseau {timeZone} à cause du changement d’heure\u00a0: saisissez-en une autre, par exemple {example}',
  notBefore: 'Saisissez {min} ou plus tard',
  notAfter: 'Saisissez {max} ou plus tôt',
  time: 'Saisissez une heure, par exemple 14:30',
  timeLike: 'Saisissez une heure, par exemple {example}',
  severalNumbers:
    'Il pourrait s’agir de plusieurs nombres\u00a0: saisissez-en un seul, sans virgule ni espace, par exemple {example}',
  dateOnly: 'Saisissez une date sans heure, par exemple 24/03/2026',
  otherCalendar: 'Saisissez une date du calendrier grégorien, par exemple 24/03/2026',
  zoneName: 'Saisissez une date et une heure sans nom de fuseau horaire ni autres mots, par exemple 24/03/2026 14:30',
  timeZone: 'Saisissez une heure sans fuseau horaire ni autres mots, par exemple 14:30',
  timeRange: 'Saisissez une date et une seule heure, pas une plage, par exemple 24/03/2026 14:30',

  fileTooLarge: 'Choisissez un fichier de {max} au plus',
  fileTooSmall: 'Choisissez un fichier d’au moins {min}',
  fileType: 'Choisissez un fichier de ce type\u00a0: {types}',
  bytes: { one: '{size} octet', other: '{size} octets' },
  kilobytes: '{size} ko',
  megabytes: '{size} Mo',
  gigabytes: '{size} Go',

  tooFew: { one: 'Indiquez au moins {min} élément', other: 'Indiquez au moins {min} éléments' },
  tooMany: { one: 'Indiquez au plus {max} élément', other: 'Indiquez au plus {max} éléments' },
  exactCount: { one: 'Indiquez exactement {count} élément', other: 'Indiquez exactement {count} éléments' },

  limitEntries: 'Le formulaire contient trop d’entrées\u00a0: la limite est de {limit}',
  limitRows: 'Une liste contient trop de lignes\u00a0: la limite est de {limit}',
  limitEmptyRows: 'Le formulaire contient trop de lignes vides\u00a0: la limite est de {limit}',
  limitDepth: 'Le formulaire a trop de niveaux d’imbrication\u00a0: la limite est de {limit}',
  limitName: 'Le nom d’un champ a trop de caractères\u00a0: la limite est de {limit}',
  limitNumber: 'Un nombre a trop de caractères\u00a0: la limite est de {limit}',
  malformed: 'La requête n’a pas pu être comprise. Rechargez la page et réessayez.',
  unexpected: 'Une erreur s’est produite de notre côté. Veuillez réessayer.',
  rateLimited: {
    one: 'Trop de tentatives. Réessayez dans {seconds} seconde.',
    other: 'Trop de tentatives. Réessayez dans {seconds} secondes.',
  },
  rateLimitedMinutes: {
    one: 'Trop de tentatives. Réessayez dans {minutes} minute.',
    other: 'Trop de tentatives. Réessayez dans {minutes} minutes.',
  },
  inProgress: 'Le traitement est toujours en cours. Patientez un instant et réessayez.',
  unavailable:
    'Le service est indisponible pour le moment\u00a0: rien n’a été effectué. Veuillez réessayer dans un instant.',

  offline: 'Vous êtes hors ligne. Reconnectez-vous et réessayez.',
  connection: 'La connexion au serveur a été perdue. Veuillez réessayer.',
  server: 'Le serveur est indisponible ou n’a pas répondu correctement. Veuillez réessayer.',
  outdated: 'Cette page n’est plus à jour. Rechargez-la et réessayez.',
  signedOut: 'Votre session a pris fin. Reconnectez-vous dans un nouvel onglet, puis renvoyez ce formulaire.',
  timeout:
    'Aucune réponse pour le moment, et l’enregistrement peut encore aboutir. Rechargez la page pour le savoir : votre texte sera conservé, mais pas les mots de passe ni les fichiers.',
  tooLarge: 'L’envoi est trop volumineux\u00a0: {size}, alors que la limite est de {limit}.',
  leave: 'Quitter cette page\u00a0? Votre saisie n’est pas encore enregistrée.',
  secretAgain: 'Saisissez de nouveau cette valeur\u00a0: par sécurité, elle n’a pas été conservée',
  fileAgain: 'Choisissez de nouveau le fichier\u00a0: le navigateur n’a pas pu le conserver',
  summary: { one: 'Il y a {count} problème', other: 'Il y a {count} problèmes' },
  announceSuccess: 'Formulaire envoyé.',
  announceFailure: {
    one: 'Envoi impossible\u00a0: {count} point à vérifier.',
    other: 'Envoi impossible\u00a0: {count} points à vérifier.',
  },

  notCarried:
    'La valeur enregistrée de ce champ n’a pas pu être envoyée\u00a0: ouvrez le champ, puis renvoyez le formulaire',
  recordGone: 'Cet enregistrement n’existe plus, ou vous n’avez pas le droit de le modifier.',
  conflict:
    'Quelqu’un d’autre a remplacé cette valeur par «\u00a0{value}\u00a0»\u00a0: renvoyez le formulaire pour enregistrer la vôtre',
  conflictCleared: 'Quelqu’un d’autre a vidé ce champ\u00a0: renvoyez le formulaire pour enregistrer votre valeur',
  conflictTicked: 'Quelqu’un d’autre a coché cette case\u00a0: renvoyez le formulaire pour enregistrer votre choix',
  conflictRows:
    'Quelqu’un d’autre a modifié ces lignes\u00a0: renvoyez le formulaire pour les remplacer par les vôtres',

  uploadOwner: 'Connectez-vous pour envoyer un fichier',
  uploadGone: 'Ce fichier n’est plus disponible\u00a0: choisissez-le de nouveau',
  uploadUnfinished: 'L’envoi de ce fichier n’est pas terminé',
  uploadQuota: 'Enregistrez ou retirez d’abord des fichiers\u00a0: la limite des fichiers non enregistrés est de {max}',
  uploadFailed: 'Le stockage des fichiers est indisponible. Veuillez réessayer dans un instant.',
  uploadFull: 'Le stockage des fichiers est plein. Veuillez réessayer plus tard.',
  announceUploading: 'Envoi de {name}\u00a0: {percent}\u00a0%',
  announceWaiting: '{name} attend la connexion.',
  announceUploaded: '{name} a été envoyé.',
  announceRemoved: '{name} a été retiré.',
}
