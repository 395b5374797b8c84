import { fold } from '../../model/search.js';

// Names of columns only break ties. Each pattern matches a word of the name, in a few much-used languages.

/** "ManagerID" and "manager_id" as "manager id". */
const wordsOf = (name: string): string =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^\p{L}\p{N}#%]+/gu, ' ')
    .trim();

/** `whole` words, or `stems` that may be part of a compound. */
function named(whole: string, stems = ''): (name: string) => boolean {
  const patterns = [`(?:^| )(?:${whole.replaceAll(' ', '|')})s?(?: |$)`, ...stems.split(' ').filter(Boolean)];
  const pattern = new RegExp(patterns.join('|'));
  return (name) => pattern.test(wordsOf(name));
}

export const NAMED = {
  id: named(
    'id key no nr num number # code index idx pk uid uuid sku ean isbn unnamed ref',
    'nummer numero codigo$ [a-z]{3}id$',
  ),
  parent: named(
    'parent manager mgr boss report reporting supervisor superior owner lead head pid ppid up pai padre jefe chef capo esimies',
    'parent manager supervis vorgesetzt ubergeordn eltern responsab leidinggev przelozon родител руководит 上级 上司 父 親',
  ),
  label: named(
    'name label title nom nombre nome naam navn namn nimi nazwa titel titre role task item',
    'name$ bezeichnung назван имя 名',
  ),
  group: named(
    'group grp cluster community category class type kind team dept department module partition segment zone region id',
    'gruppe groupe grupo kategor',
  ),
  outline: named('wbs psp outline section chapter code id no nr number # item pos position', 'gliederung'),
  level: named('level lvl depth indent outline tier ebene stufe niveau nivel livello taso poziom', 'уровень 层级 階層'),
  amount: named(
    'amount total sum count qty quantity sale revenue cost price budget salary population size byte weight volume spend profit headcount units hours people staff of',
    'umsatz betrag kosten anzahl menge gehalt einwohner montant ventes ventas vendas importe importo myynti omzet сумма продаж 金额 売上',
  ),
  /** Numbers that make no sense as a sum. */
  measure: named(
    'year yr jahr annee ano anno vuosi month day week quarter date time timestamp age born zip postcode postal plz phone tel fax lat latitude lon lng longitude x y z rank order sort position priority rating star score degree grade level depth version group type category class status floor room dept department team region color colour radius width height',
    'год 年',
  ),
};
