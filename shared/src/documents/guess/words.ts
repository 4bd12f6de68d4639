// What headers and prompts usually say. Words are one sign among several: a table in a language that is
// not here is still found by its drop-downs, its looks and its empty cells.

/** Matches any of the words at the start of a word. `$` stands for the end of one. */
function anyOf(...lists: string[]): RegExp {
  const words = lists.flatMap((list) => list.split(', ')).map((word) => word.replace(/\$$/, '(?!\\p{L})'))
  const isSpaced = (word: string): boolean => !/^[\u0e00-\u0e7f\u3000-\ud7ff]/.test(word)
  const [spaced, unspaced] = [words.filter(isSpaced), words.filter((word) => !isSpaced(word))]
  return new RegExp([`(?<!\\p{L})(?:${spaced.join('|')})`, ...unspaced].join('|'), 'iu')
}

function wholly(...lists: string[]): RegExp {
  return new RegExp(
    `^[-–—\\s(\\[*]*(?:${lists.flatMap((list) => list.split(', ')).join('|')})[-–—\\s)\\].…:*]*$`,
    'iu',
  )
}

export const QUESTION_WORDS = anyOf(
  'question, requirement, criteri, checklist item, check$, statement, control specification, item$',
  'frage, anforderung, kriteri, prüfpunkt, critère, exigence, pregunta, requisit, pergunta, questão, domanda',
  'vraag, vragen, eis$, fråga, spørsmål, spørgsmål, krav$, kysymys, pytanie, wymagani, otázka, soru$',
  'вопрос, требовани, питання, سؤال, السؤال, שאלה, 質問, 設問, 項目, 確認事項, 要件, 问题, 問題, 要求, 检查项, 질문, 항목',
)

export const ANSWER_WORDS = anyOf(
  'answer, respon[sd]e?s?$, reply, status, result, complian, yes ?/ ?no, y ?/ ?n$, your$',
  'antwort, ergebnis, erfüllt, réponse, statut, résultat, respuesta, estado, resposta, rispost, stato$, esito',
  'antwoord, svar$, vastaus, odpowied, odpověď, cevap, yanıt, ответ$, ответы, статус, відповід, إجابة, الإجابة, תשובה',
  '回答, 答案, 答复, 結果, 结果, 状态, 狀態, 対応状況, 답변, 응답',
)

export const COMMENT_WORDS = anyOf(
  'comment, remark, notes?$, evidence, justification, explanation, elaboration, details, observa, rationale',
  'kommentar, bemerkung, anmerkung, begründung, nachweis, remarque, preuve, comentari, comentári, evidencia',
  'toelichting, opmerking, uwagi, komentar, poznámk, комментари, примечани, ملاحظات, הערות',
  'コメント, 備考, 根拠, 备注, 備註, 评论, 비고',
)

const HINTS = [
  'guidance, guideline, instruction, help$, hint, example, more info, definition, background, tips?$',
  'hinweis, hilfe, beispiel, aide$, exemple, consigne, ayuda, guía, ejemplo, vejledning, 解説, ガイド, 記入例',
]
export const HINT_WORDS = anyOf(...HINTS)

/** A description may be the author's, or be asked for. */
export const GUIDANCE_WORDS = anyOf(
  ...HINTS,
  'descri[pzç], beschreibung, erläuterung, omschrijving, beschrijving, uitleg, beskrivning, opis$, описание, пояснени',
  '説明, 说明, 說明, 描述, 설명',
)

export const NUMBER_WORDS = anyOf(
  'id$, no$, nr$, n°, nº, №, #, num$, number$, nummer, numéro, número, ref$, code$, 番号, 编号, 編號, 序号, 번호',
)

/** Headers of columns that take text, and so are not the options of one choice. */
export const DATUM_WORDS = anyOf(
  'name, title, date, e-?mail, phone, address, owner, amount, value, unit$, total, cost, price, year, month, url$, link',
  'datum, nom$, nombre, fecha, naam, telefon, téléphone, adres, (?:19|20)\\d\\d, q[1-4]$, 氏名, 名前, 日付, 姓名, 日期',
)

const YES_NO =
  'yes, no, y, n, ja, nein, nee, nej, nei, oui, non, s[ií], sì, sim, não, tak, nie, да, нет, はい, いいえ, 是, 否, 예, 아니[오요]'
export const OPTION_WORDS = wholly(
  YES_NO,
  'n/?a, n\\.\\s?[azv]\\.?(?:t\\.?)?, not applicable, partial(?:ly)?, partly, teilweise, partiel(?:lement)?, parcial, true, false',
  'pass, fail, (?:non-? ?|not )?compliant, (?:strongly )?(?:dis)?agree, never, always, \\d, 10',
)

export const MARK = /^(?:[xх×✓✔☑☒✅●○◯•√*1]|true|yes|y)$/iu
export const NO_MARK = /^(?:[☐□0]|false)$/i
export const SEVERAL_WORDS = anyOf(
  'all that apply, multiple, mehrfach, plusieurs, múltiple, meerdere, 複数, 多选, 多選',
)

const PROMPTS = wholly(
  '(?:please )?(?:select|choose|pick)(?: (?:one|an?|your|from|here|the|below)\\b.{0,50})?, (?:please )?(?:enter|type|insert|click) .{0,40}(?:here|text|answer|response|date)',
  'text(?: field)?, free text, date, not (?:yet )?(?:verified|answered|assessed|tested|checked|evaluated|reviewed|selected|rated), unanswered, tbd, tbc',
  '(?:bitte )?(?:aus)?wählen, bitte (?:eintragen|ausfüllen|angeben), nicht (?:geprüft|bewertet), (?:veuillez )?(?:choisi(?:r|ssez)|sélectionne[rz]), à (?:compléter|renseigner), non (?:testé|vérifié|évalué)',
  'seleccion(?:e|ar)(?: una opción)?, elija, no verificado, selecion(?:e|ar), não verificado, selezion(?:a|are), scegli, maak (?:een|uw) keuze, kies, selecteer, välj, vælg, velg, valitse, wybierz, выберите',
  '選択(?:して)?(?:ください|下さい), 未(?:選択|回答|確認|検証|驗證|验证), [请請][选選][择擇], 선택(?:하세요)?, 확인되지 않음',
)
const DATE_PROMPT = /^\W?(?:date|(?:[dmyjta]{2,4}[./-]){2}[dmyjta]{2,4})\W?$/i

/** Text that stands in an answer's cell until someone answers. */
export function isPrompt(text: string): boolean {
  if (text.length > 120) return false
  return (
    PROMPTS.test(text) ||
    DATE_PROMPT.test(text) ||
    /^(?:<\p{L}[^<>]*>|\[\p{L}[^[\]]{3,}\]|[_.…]{3,})$/u.test(text)
  )
}

/** A prompt that asks for an answer, unlike one that names the state before an answer. */
export function isInvitation(text: string): boolean {
  return isPrompt(text) && !/^(?:not?|non|nicht|não|un|tb|text|date|未[^選]|확인|<\s*\d)/i.test(text)
}

export function isDatePrompt(text: string): boolean {
  return DATE_PROMPT.test(text)
}

/** A whole column of these is a form that someone has answered, and not one that was preset. */
export const REAL_ANSWERS = wholly(YES_NO.replace(' n,', ''), 'n/a, compliant, pass, ok, true, done')

export const EXAMPLE_WORDS = anyOf(
  'examples?$, sample$, e\\.g\\., beispiel, exemple, ejemplo, exemplo, esempio, voorbeeld, пример, 記入例, 示例, 範例',
)

/** Names of sheets that come with a form, and are no part of it. */
export const ASIDE_WORDS = anyOf(
  'instruction, read ?me, get(?:ting)? started, how to, table of contents, translations, glossary, legend, key to, definitions, change ?log, record of change, revision, version history, dictionary, lookup, conver[st], calculator, parameters$, settings$',
  'anleitung, ausfüllhinweis, glossar, mode.d.emploi, instrucciones, instruções, istruzioni, instructie',
)

/** Such as `4`, `1.2.3`, `A.1`, `AC-2(a)` or `b)`. */
export function isNumbering(text: string): boolean {
  return (
    text.length <= 24 &&
    (/^\(?(?:[a-z]|[ivx]{1,4})[.)]$/i.test(text) ||
      (/^(?:[\p{L}&]{0,8}[ ._-]?)\d[\w.()\-–/ ]*$/u.test(text) &&
        !/\p{L}{4}/u.test(text.replace(/^\D+/, ''))))
  )
}

/** A link or a generated id: text that nobody reads as words. */
export function isCode(text: string): boolean {
  return /^(?:https?:\/\/\S+|[\da-f]{8}-[\da-f-]{27})$/i.test(text)
}

/** Signs of the prompts that word processors and form designers put into a box. */
export function isBoxPrompt(text: string): boolean {
  return (
    isInvitation(text) ||
    /^(?:click (?:or tap )?here|click or tap|choose an item|klicken (?:oder tippen )?sie|wählen sie ein element|cliquez|haga clic|klik (?:of tik|hier))\b.{0,60}$/i.test(
      text,
    ) ||
    /^(?:Insert|Enter)(?: [A-Z][\w/]*){1,4}$/.test(text)
  )
}

const ASKING =
  /^(?:(?:do|does|did|have|has|is|are|will|can) (?:you|your|there)|how (?:do|does|is|are|many|often)|(?:please |briefly )+(?:describe|explain|provide|list|state|specify|give|outline|indicate)|describe|explain|beschreiben sie|erläutern sie|décrivez|describa|beschrijf)\b/i

/** Whether the words ask for something, with or without a remark in brackets after them. */
export function isAsking(text: string): boolean {
  return /[?？؟][\s*"”]*(?:[(（[][^?]{0,300})?$/.test(text.slice(-320)) || ASKING.test(text)
}

/** Splits `1.2 Name` into its number and its words. */
export function splitNumber(text: string): { number?: string; words: string } {
  const [whole, number] =
    /^(\d{1,3}(?:\.\d{1,3})+\.?(?: ?[a-z](?= \p{Lu}))?|\d{1,3}[a-z]?[.)]|\d{1,2}[a-z]?(?= \p{Lu}\p{Ll})|[A-Z]{1,2}[.-]?\d{1,3}(?:\.\d{1,3})*[.):]|\(?[a-z]\))\s+(?=\S)/u.exec(
      text,
    ) ?? []
  return whole ? { number, words: text.slice(whole.length) } : { words: text }
}
