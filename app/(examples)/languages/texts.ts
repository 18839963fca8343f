export type Language = keyof typeof texts

export function isLanguage(value: unknown): value is Language {
  return typeof value === 'string' && Object.hasOwn(texts, value)
}

/** The page's own words. The translations are model-written. */
export const texts = {
  en: {
    own: 'English',
    title: 'Pledge a gift',
    name: 'Name',
    amount: 'Amount',
    day: 'Date',
    send: 'Send',
    thanks: 'Thank you',
  },
  de: {
    own: 'Deutsch',
    title: 'Spende zusagen',
    name: 'Name',
    amount: 'Betrag',
    day: 'Datum',
    send: 'Senden',
    thanks: 'Vielen Dank',
  },
  es: {
    own: 'Español',
    title: 'Promete un donativo',
    name: 'Nombre',
    amount: 'Importe',
    day: 'Fecha',
    send: 'Enviar',
    thanks: 'Gracias',
  },
  fr: {
    own: 'Français',
    title: 'Promettre un don',
    name: 'Nom',
    amount: 'Montant',
    day: 'Date',
    send: 'Envoyer',
    thanks: 'Merci',
  },
  pt: {
    own: 'Português',
    title: 'Prometa uma doação',
    name: 'Nome',
    amount: 'Valor',
    day: 'Data',
    send: 'Enviar',
    thanks: 'Agradecemos',
  },
  ja: {
    own: '日本語',
    title: '寄付の申し込み',
    name: 'お名前',
    amount: '金額',
    day: '日付',
    send: '送信',
    thanks: 'ありがとうございます',
  },
  zh: { own: '中文', title: '认捐', name: '姓名', amount: '金额', day: '日期', send: '提交', thanks: '谢谢' },
}
