import type { Messages } from '../core/index.js'

/**
 * The default messages in Brazilian Portuguese. They are model-written.
 *
 * @example
 * const localized = withForm.extend({ messages: pt, locale: 'pt' })
 */
export const pt: Required<Messages> = {
  language: 'pt',

  required: 'Este campo é obrigatório',
  requiredChoice: 'Escolha uma opção',
  requiredTick: 'Marque esta caixa para continuar',
  requiredFile: 'Escolha um arquivo',
  invalid: 'Este valor não é válido',
  unreadable: 'Não foi possível ler este valor',
  unknownField: 'Este campo não é esperado',
  invalidKey: 'Este nome não é permitido',
  oneAlternative: 'Preencha apenas uma das alternativas',

  text: 'Digite um texto aqui',
  fileForText: 'Digite um texto aqui, não um arquivo',
  tooShort: { one: 'Use pelo menos {min} caractere', other: 'Use pelo menos {min} caracteres' },
  tooLong: { one: 'Use no máximo {max} caractere', other: 'Use no máximo {max} caracteres' },
  exactLength: { one: 'Use exatamente {count} caractere', other: 'Use exatamente {count} caracteres' },
  email: 'Digite um endereço de e-mail, como nome@example.com',
  emailDomain: 'Use um endereço de {domains}',
  url: 'Digite um endereço da web, como https://example.com',
  format: 'O formato não é o esperado',
  startsWith: 'Comece com “{text}”',
  endsWith: 'Termine com “{text}”',
  includes: 'Inclua “{text}”',
  json: 'Digite um JSON válido, como {"nome": "valor"}',

  number: 'Digite um número, como 12,5',
  numberLike: 'Digite um número, como {example}',
  ambiguousNumber: '“{text}” pode significar duas coisas: escreva {whole} ou {decimal}',
  inexactNumber: 'Este número tem dígitos demais para ser guardado com exatidão',
  integer: 'Digite um número inteiro, como 12',
  atLeast: 'Digite {min} ou mais',
  atMost: 'Digite {max} ou menos',
  moreThan: 'Digite um valor maior que {min}',
  lessThan: 'Digite um valor menor que {max}',
  multipleOf: 'Digite um múltiplo de {step}',

  boolean: 'Escolha sim ou não',
  choice: 'Escolha uma das opções',

  date: 'Digite uma data, como 24/03/2026',
  dateTime: 'Digite uma data e um horário, como 24/03/2026 14:30',
  dateLike: 'Digite uma data, como {example}',
  ambiguousDate: '“{text}” pode indicar dois dias: escreva {dayFirst} ou {monthFirst}',
  shortYear: 'Escreva o ano com quatro dígitos, como em 24/03/2026',
  noSuchDay: 'Este dia não existe: confira o dia e o mês, como em 24/03/2026',
  skippedTime: 'Este horário não existe em {timeZone} por causa da mudança de horário: digite outro, como {example}',
  notBefore: 'Digite {min} ou posterior',
  notAfter: 'Digite {max} ou anterior',
  time: 'Digite um horário, como 14:30',
  timeLike: 'Digite um horário, como {example}',
  severalNumbers: 'Isto pode ser mais de um número: digite apenas um, sem vírgula nem espaço, como {example}',
  dateOnly: 'Digite uma data sem horário, como 24/03/2026',
  otherCalendar: 'Digite uma data do calendário gregoriano, como 24/03/2026',
  zoneName: 'Digite uma data e um horário sem o nome de um fuso horário nem outras palavras, como 24/03/2026 14:30',
  timeZone: 'Digite um horário sem fuso horário nem outras palavras, como 14:30',
  timeRange: 'Digite uma data e um único horário, não um intervalo, como 24/03/2026 14:30',

  fileTooLarge: 'Escolha um arquivo de no máximo {max}',
  fileTooSmall: 'Escolha um arquivo de pelo menos {min}',
  fileType: 'Escolha um arquivo deste tipo: {types}',
  bytes: { one: '{size} byte', other: '{size} bytes' },
  kilobytes: '{size} kB',
  megabytes: '{size} MB',
  gigabytes: '{size} GB',

  tooFew: { one: 'Informe pelo menos {min} item', other: 'Informe pelo menos {min} itens' },
  tooMany: { one: 'Informe no máximo {max} item', other: 'Informe no máximo {max} itens' },
  exactCount: { one: 'Informe exatamente {count} item', other: 'Informe exatamente {count} itens' },

  limitEntries: 'O formulário tem entradas demais: o limite é {limit}',
  limitRows: 'Uma lista tem linhas demais: o limite é {limit}',
  limitDepth: 'O formulário tem níveis aninhados demais: o limite é {limit}',
  limitName: 'O nome de um campo tem caracteres demais: o limite é {limit}',
  limitNumber: 'Um número tem caracteres demais: o limite é {limit}',
  malformed: 'Não foi possível entender a solicitação. Recarregue a página e tente novamente.',
  unexpected: 'Algo deu errado do nosso lado. Tente novamente.',
  rateLimited: {
    one: 'Muitas tentativas. Tente novamente em {seconds} segundo.',
    other: 'Muitas tentativas. Tente novamente em {seconds} segundos.',
  },
  rateLimitedMinutes: {
    one: 'Muitas tentativas. Tente novamente em {minutes} minuto.',
    other: 'Muitas tentativas. Tente novamente em {minutes} minutos.',
  },
  inProgress: 'O envio ainda está sendo processado. Aguarde um momento e tente novamente.',
  unavailable: 'O serviço está indisponível no momento, por isso nada foi feito. Tente novamente em instantes.',

  offline: 'Você está sem conexão. Reconecte-se e tente novamente.',
  connection: 'A conexão com o servidor foi perdida. Tente novamente.',
  server: 'O servidor está indisponível ou não respondeu corretamente. Tente novamente.',
  outdated: 'Esta página está desatualizada. Recarregue-a e tente novamente.',
  tooLarge: 'O conteúdo é grande demais para enviar: {size}, e o limite é {limit}.',
  leave: 'Sair desta página? Os dados digitados ainda não foram salvos.',
  secretAgain: 'Digite novamente: para sua segurança, este valor não foi mantido',
  fileAgain: 'Escolha o arquivo novamente: o navegador não conseguiu mantê-lo',
  summary: { one: 'Há {count} problema', other: 'Há {count} problemas' },
  announceSuccess: 'Formulário enviado.',
  announceFailure: {
    one: 'Não enviado: há {count} ponto a verificar.',
    other: 'Não enviado: há {count} pontos a verificar.',
  },
}
