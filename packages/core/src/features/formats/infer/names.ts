import { fold } from '../../../model/search.js';
import type { Evidence } from '../candidate.js';

// What the names of columns say. Each pattern matches a word of the name, in a few much-used languages.

/** "ManagerID" and "manager_id" as "manager id". A slash reads "per". */
const wordsOf = (name: string): string =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{L})(\d)/gu, '$1 $2'))
    .replace(/(?<=\p{L})\/(?=\p{L})/gu, ' per ')
    .replace(/[^\p{L}\p{N}#%]+/gu, ' ')
    .trim();

/** `whole` words, or `stems` that may be part of a compound. */
function named(whole: string, stems = ''): (name: string) => boolean {
  const patterns = [`(?:^| )(?:${whole.replaceAll(' ', '|')})s?(?: |$)`, ...stems.split(' ').filter(Boolean)];
  const pattern = new RegExp(fold(patterns.join('|')));
  return (name) => pattern.test(wordsOf(name));
}

export const NAMED = {
  id: named(
    'id key no nr num number # code codigo cod index idx pk uid uuid sku ean isbn unnamed ref',
    'nummer numero [a-z]{3}id$',
  ),
  parent: named(
    'parent manager mgr boss report reporting supervisor superior owner lead head pid ppid up broader pai padre jefe chef capo esimies',
    'parent manager supervis vorgesetzt ubergeordn eltern responsab leidinggev przelozon родител руководит 上级 上司 父 親',
  ),
  child: named('kid sub', 'child'),
  /** One of two parents. */
  kin: named('father mother dad mom sire dam vater mutter pere mere padre madre'),
  /** Another row that is no parent. */
  peer: named('next previous prev spouse partner mentor related', 'predecess success depend duplicate replace'),
  source: named('source src from origin sender start von origen origine', '^node.(?:one|1|a)$'),
  target: named('target dst dest to destination receiver recipient end nach destino', '^node.(?:two|2|b)$'),
  label: named(
    'name label title nom nombre nome naam navn namn nimi nazwa titel titre role task item text caption',
    'name$ label$ bezeichnung назван имя 名',
  ),
  /** The parts of a person's name. */
  firstName: named('forename vorname prenom voornaam etunimi', '^(?:first|given).?(?:name)?$'),
  lastName: named('surname nachname achternaam sukunimi apellido cognome sobrenome', '^(?:last|family).?name$ ^last$'),
  /** What is said of a thing, and neither groups nor names it. */
  aside: named(
    'gender sex email phone address note comment remark currency color colour image icon url',
    '^(?:first|last|sur).?name$ ^description$ beschreibung bemerkung',
  ),
  period: named('year yr fy jahr annee ano anno vuosi quarter month week day weekday date period', 'год 年'),
  group: named(
    'group grp cluster community category class type kind team dept department module partition segment zone region id',
    'gruppe groupe grupo kategor',
  ),
  outline: named('wbs psp outline section chapter code id no nr number # item pos position', 'gliederung'),
  level: named('level lvl depth indent outline tier ebene stufe niveau nivel livello taso poziom', 'уровень 层级 階層'),
  /** An amount that is the whole of a row. */
  total: named('amount total sum value', 'betrag montant importe importo сумма 金额 金額'),
  amount: named(
    'amount amt total sum value count cnt qty quantity sale revenue income turnover cost expense expenditure price budget actual paid balance salary pay wage population pop size byte line weight volume area spend spending profit headcount unit hour days minutes duration estimate effort people staff employee vote',
    '^net$ ^gross$ umsatz betrag kosten anzahl menge quantite cantidad quantidade gehalt einwohner montant ventes ventas vendas importe importo myynti omzet сумма продаж 金额 金額 売上 工数 人口 数量',
  ),
  price: named('price preis prix precio prezzo preco'),
  /** Numbers that can size a row, but whose sum means nothing. */
  rate: named('per rate ratio avg average mean median min max density', 'percap'),
  /** Numbers that are no sizes. */
  measure: named(
    'year yr jahr annee ano anno vuosi month day week quarter date time timestamp age born zip postcode postal plz phone tel fax extension lat latitude lon lng longitude x y z rank order sort sequence position priority rating score confidence probability grade generation level depth version group type category class status dept department team region color colour radius width height',
    'latitud longitud год 年',
  ),
};

const COUNT = /^(?:number|num|no|nr|#) (?:of|de) |^(?:n|num|nb) \p{L}/u;

/** Whether a name says that its column is an amount. Where its words disagree, the main one decides: "Sales rank", "Team budget". */
export function saysAmount(name: string): Evidence['names'] {
  const words = wordsOf(name);
  if (COUNT.test(words)) return 'for';
  // On its own it may count or identify.
  if (words === 'number') return undefined;
  const verdictOn = (text: string): Evidence['names'] => {
    if (NAMED.amount(text)) return 'for';
    return [NAMED.id, NAMED.parent, NAMED.measure, NAMED.aside].some((says) => says(text)) ? 'against' : undefined;
  };
  const main = words.replace(/ (?:of|per|by|in) .*| \d+$/, '').replace(/.* /, '');
  const verdict = verdictOn(main) ?? verdictOn(words);
  return verdict === 'for' && NAMED.rate(name) ? undefined : verdict;
}

/** Whether a name says that its column holds amounts whose sum means something. */
export const addsUp = (name: string): boolean => saysAmount(name) === 'for' && !NAMED.price(name);
