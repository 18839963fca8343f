import type { Messages } from '../core/index.js'

/**
 * The default messages in Japanese. They are model-written.
 *
 * @example
 * const localized = withForm.extend({ messages: ja, locale: 'ja' })
 */
export const ja: Required<Messages> = {
  language: 'ja',

  required: 'この項目は必須です',
  requiredChoice: '選択してください',
  requiredTick: '続けるにはチェックを入れてください',
  requiredFile: 'ファイルを選択してください',
  invalid: 'この値は正しくありません',
  unreadable: 'この値を読み取れませんでした',
  unknownField: 'この項目は受け付けられません',
  invalidKey: 'この名前は使用できません',
  oneAlternative: 'いずれか1つだけ入力してください',

  text: 'テキストを入力してください',
  fileForText: 'ファイルではなくテキストを入力してください',
  tooShort: '{min}文字以上で入力してください',
  tooLong: '{max}文字以内で入力してください',
  exactLength: '{count}文字で入力してください',
  email: 'メールアドレスを入力してください（例：name@example.com）',
  emailDomain: '{domains} のアドレスを入力してください',
  url: 'URLを入力してください（例：https://example.com）',
  format: '形式が正しくありません',
  startsWith: '「{text}」で始めてください',
  endsWith: '末尾を「{text}」にしてください',
  includes: '「{text}」を含めてください',
  json: '正しいJSONを入力してください（例：{"name": "value"}）',

  number: '数値を入力してください（例：12.5）',
  numberLike: '数値を入力してください（例：{example}）',
  ambiguousNumber: '「{text}」は2通りに読めます。{whole} または {decimal} と入力してください',
  inexactNumber: '桁数が多すぎるため、正確に保存できません',
  integer: '整数を入力してください（例：12）',
  atLeast: '{min}以上の値を入力してください',
  atMost: '{max}以下の値を入力してください',
  moreThan: '{min}より大きい値を入力してください',
  lessThan: '{max}未満の値を入力してください',
  multipleOf: '{step}の倍数を入力してください',

  boolean: '「はい」か「いいえ」を選択してください',
  choice: '選択肢の中から選んでください',

  date: '日付を入力してください（例：2026/03/24）',
  dateTime: '日付と時刻を入力してください（例：2026/03/24 14:30）',
  dateLike: '日付を入力してください（例：{example}）',
  ambiguousDate: '「{text}」は2通りの日付に読めます。{dayFirst} または {monthFirst} と入力してください',
  shortYear: '年は4桁で入力してください（例：2026/03/24）',
  noSuchDay: '存在しない日付です。月と日を確認してください（例：2026/03/24）',
  skippedTime:
    '{timeZone} では時刻の切り替えにより、この時刻は存在しません。別の時刻を入力してください（例：{example}）',
  notBefore: '{min} 以降を入力してください',
  notAfter: '{max} 以前を入力してください',
  time: '時刻を入力してください（例：14:30）',
  timeLike: '時刻を入力してください（例：{example}）',
  severalNumbers: '複数の数値にも読めます。カンマや空白を入れずに1つだけ入力してください（例：{example}）',
  dateOnly: '時刻を付けずに日付を入力してください（例：2026/03/24）',
  otherCalendar: '日付は西暦（グレゴリオ暦）で入力してください（例：2026/03/24）',
  zoneName: 'タイムゾーン名などの語を付けずに日付と時刻を入力してください（例：2026/03/24 14:30）',
  timeZone: 'タイムゾーンなどの語を付けずに時刻を入力してください（例：14:30）',
  timeRange: '時間帯ではなく、日付と1つの時刻を入力してください（例：2026/03/24 14:30）',

  fileTooLarge: '{max}以下のファイルを選択してください',
  fileTooSmall: '{min}以上のファイルを選択してください',
  fileType: '次の形式のファイルを選択してください：{types}',
  bytes: '{size}バイト',
  kilobytes: '{size} kB',
  megabytes: '{size} MB',
  gigabytes: '{size} GB',

  tooFew: '{min}件以上指定してください',
  tooMany: '{max}件以内で指定してください',
  exactCount: 'ちょうど{count}件指定してください',

  limitEntries: 'フォームの項目が多すぎます。上限は{limit}件です',
  limitRows: 'リストの行が多すぎます。上限は{limit}行です',
  limitDepth: 'フォームの階層が深すぎます。上限は{limit}階層です',
  limitName: '項目名が長すぎます。上限は{limit}文字です',
  limitNumber: '数値が長すぎます。上限は{limit}文字です',
  malformed: 'リクエストを処理できませんでした。ページを再読み込みして、もう一度お試しください。',
  unexpected: 'サーバー側で問題が発生しました。もう一度お試しください。',
  rateLimited: '試行回数が多すぎます。{seconds}秒後にもう一度お試しください。',
  rateLimitedMinutes: '試行回数が多すぎます。{minutes}分後にもう一度お試しください。',
  inProgress: 'まだ処理中です。しばらく待ってから、もう一度お試しください。',
  unavailable: '現在サービスを利用できないため、処理は行われませんでした。しばらくしてから、もう一度お試しください。',

  offline: 'オフラインです。接続してから、もう一度お試しください。',
  connection: 'サーバーとの接続が切れました。もう一度お試しください。',
  server: 'サーバーを利用できないか、正しい応答がありませんでした。もう一度お試しください。',
  outdated: 'このページは古くなっています。再読み込みして、もう一度お試しください。',
  tooLarge: 'サイズが大きすぎて送信できません（{size}、上限は{limit}）。',
  leave: 'このページを離れますか？入力内容はまだ保存されていません。',
  secretAgain: '安全のため保持されていません。もう一度入力してください',
  fileAgain: 'ブラウザーがファイルを保持できませんでした。もう一度選択してください',
  summary: '{count}件の問題があります',
  announceSuccess: 'フォームを送信しました。',
  announceFailure: '送信されませんでした。{count}件の確認が必要です。',
}
