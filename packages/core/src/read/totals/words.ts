import { fold } from '../../model/search.js';

/** What spreadsheets, SQL reports and shell tools call a total, without case or accents. */
const WORDS = [
  '(?:sub|grand)?[ -]?tota(?:l|ls|le|li|lt|al|ux|les|is)',
  'sum|sums|suma|soma|somme|summa|overall|result|ensemble',
  // Later in a name, as in "Design all parts", it is an ordinary word.
  '^\\W*alle?',
  '(?:zwischen|gesamt|end)?(?:summe|ergebnis)|(?:ins)?gesamt',
  '(?:eind|sub)totaal|delsumma|totalsumma|i alt|yhteensa|(?:vali|loppu)summa|kokku|kopa|is viso',
  'razem|ogolem|celkem|celkom|spolu|(?:mind)?osszesen|vegosszeg|ukupno|skupaj|skupno|toplam|jumlah|tong',
  'итого?|всего|всього|усього|загалом|разом|общо|укупно|συνολο',
].join('|');
/** Scripts without spaces between words. */
const SIGNS = '合計|合计|総計|總計|总计|小計|小计|集計|汇总|总用量|總用量|합계|총계|소계|المجموع|الإجمالي|รวม';

const TOTAL = new RegExp(`(?<!\\p{L})(?:${WORDS})(?!\\p{L})|${SIGNS.normalize('NFKD')}`, 'u');

/** Whether a label says that its row is a total, as "Total", "North Total" and "Zwischensumme" do. */
export const namesTotal = (label: string): boolean => label.length < 100 && TOTAL.test(fold(label));
