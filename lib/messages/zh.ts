import type { Messages } from '../core/index.js'

/**
 * The default messages in Simplified Chinese. They are model-written.
 *
 * @example
 * const localized = withForm.extend({ messages: zh, locale: 'zh' })
 */
export const zh: Required<Messages> = {
  language: 'zh',

  required: '此项为必填项',
  requiredChoice: '请选择一项',
  requiredTick: '请勾选此项以继续',
  requiredFile: '请选择文件',
  invalid: '此值无效',
  unreadable: '无法识别此值',
  unknownField: '不应包含此字段',
  invalidKey: '不允许使用此名称',
  oneAlternative: '请只填写其中一项',

  text: '请在此输入文本',
  fileForText: '请在此输入文本，而不是文件',
  tooShort: '请至少输入 {min} 个字符',
  tooLong: '最多可输入 {max} 个字符',
  exactLength: '请输入正好 {count} 个字符',
  email: '请输入电子邮件地址，例如 name@example.com',
  emailDomain: '请使用 {domains} 的邮箱地址',
  url: '请输入网址，例如 https://example.com',
  format: '格式不正确',
  startsWith: '请以“{text}”开头',
  endsWith: '请以“{text}”结尾',
  includes: '请包含“{text}”',
  json: '请输入有效的 JSON，例如 {"name": "value"}',

  number: '请输入数字，例如 12.5',
  numberLike: '请输入数字，例如 {example}',
  ambiguousNumber: '“{text}”有两种含义：请写成 {whole} 或 {decimal}',
  inexactNumber: '此数字位数过多，无法精确保存',
  integer: '请输入整数，例如 12',
  atLeast: '请输入不小于 {min} 的值',
  atMost: '请输入不大于 {max} 的值',
  moreThan: '请输入大于 {min} 的值',
  lessThan: '请输入小于 {max} 的值',
  multipleOf: '请输入 {step} 的倍数',

  boolean: '请选择“是”或“否”',
  choice: '请从选项中选择一项',

  date: '请输入日期，例如 2026-03-24',
  dateTime: '请输入日期和时间，例如 2026-03-24 14:30',
  dateLike: '请输入日期，例如 {example}',
  ambiguousDate: '“{text}”可能指两个日期：请写成 {dayFirst} 或 {monthFirst}',
  shortYear: '年份请写四位数，例如 2026-03-24',
  noSuchDay: '该日期不存在：请检查月份和日期，例如 2026-03-24',
  skippedTime: '由于时钟调整，{timeZone} 没有这个时间：请输入其他时间，例如 {example}',
  notBefore: '不能早于 {min}',
  notAfter: '不能晚于 {max}',
  time: '请输入时间，例如 14:30',
  timeLike: '请输入时间，例如 {example}',

  fileTooLarge: '请选择不超过 {max} 的文件',
  fileTooSmall: '请选择不小于 {min} 的文件',
  fileType: '请选择以下类型的文件：{types}',
  bytes: '{size} 字节',
  kilobytes: '{size} kB',
  megabytes: '{size} MB',
  gigabytes: '{size} GB',

  tooFew: '请至少提供 {min} 项',
  tooMany: '最多可提供 {max} 项',
  exactCount: '请提供正好 {count} 项',

  limitEntries: '表单条目过多：上限为 {limit}',
  limitRows: '列表行数过多：上限为 {limit}',
  limitDepth: '表单嵌套层级过多：上限为 {limit}',
  limitName: '字段名称过长：上限为 {limit} 个字符',
  limitNumber: '数字过长：上限为 {limit} 个字符',
  malformed: '无法处理该请求。请刷新页面后重试。',
  unexpected: '我们这边出了点问题，请重试。',
  rateLimited: '尝试次数过多，请在 {seconds} 秒后重试。',
  rateLimitedMinutes: '尝试次数过多，请在 {minutes} 分钟后重试。',
  inProgress: '仍在处理中，请稍后重试。',
  unavailable: '服务暂时不可用，未执行任何操作。请稍后重试。',

  offline: '您已离线，请重新联网后重试。',
  connection: '与服务器的连接已断开，请重试。',
  server: '服务器不可用或响应异常，请重试。',
  outdated: '此页面已过期，请刷新后重试。',
  tooLarge: '内容过大，无法发送：大小为 {size}，上限为 {limit}。',
  leave: '要离开此页面吗？您输入的内容尚未保存。',
  secretAgain: '请重新输入：为了您的安全，此内容未被保留',
  fileAgain: '请重新选择文件：浏览器无法保留该文件',
  summary: '有 {count} 个问题',
  announceSuccess: '表单已提交。',
  announceFailure: '未提交：有 {count} 处需要检查。',
}
