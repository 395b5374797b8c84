import './locales/de.js';
import { generateCosts } from './data/generate.js';

const WORDS = {
  en: {
    title: 'Cloud costs',
    link: 'Link to this view',
    compare: 'Compare',
    service: 'Service',
    cost: 'Cost',
    change: 'Change',
    open: 'Open its team',
    find: 'Find by name',
  },
  de: {
    title: 'Cloud-Kosten',
    link: 'Link zu dieser Ansicht',
    compare: 'Vergleichen',
    service: 'Dienst',
    cost: 'Kosten',
    change: 'Änderung',
    open: 'Team öffnen',
    find: 'Nach Namen suchen',
  },
};
const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 };
const PERCENT = { style: 'percent', signDisplay: 'exceptZero', maximumFractionDigits: 1 };
const TEAM_COLORS = ['#b0689f', '#5f9c8c', '#d9a441', '#8a86c4'];
const CHANGE_COLORS = ['#3f8f7d', 'light-dark(#efe4cf, #4a4052)', '#b8407f'];

const board = chart.closest('.costs');
const [language, link, compare, total, rows, menu] = [
  'select',
  'a',
  '[slot=controls]',
  'output',
  'tbody',
  '[popover]',
].map((selector) => board.querySelector(selector));
const write = (number, options) => (number === null ? '' : number.toLocaleString(board.lang, options));

// The link has the chart's state, and the two choices that are the page's own.
function updateLink() {
  const view = { lang: board.lang, compare: !!chart.baselinePeriod, state: JSON.stringify(chart.state) };
  link.href = `#${new URLSearchParams(view)}`;
}

function followLink() {
  const view = new URLSearchParams(location.hash.slice(1));
  setLanguage(view.get('lang') === 'de' ? 'de' : 'en');
  setComparing(view.get('compare') !== 'false');
  chart.state = view.get('state');
}

function setLanguage(lang) {
  board.lang = language.value = lang;
  for (const each of board.querySelectorAll('[data-word]')) each.textContent = WORDS[lang][each.dataset.word];
  chart.fieldLabels = { cost_eur: WORDS[lang].cost, month: lang === 'de' ? 'Monat' : 'Month' };
}

function setComparing(isOn) {
  compare.ariaPressed = isOn;
  chart.palette = isOn ? CHANGE_COLORS : TEAM_COLORS;
  chart.baselinePeriod = isOn ? 'previous' : undefined;
}

async function fillTable() {
  await chart.settled;
  const services = chart.visibleNodes().filter(({ node, more }) => !node.children.length && !more);
  rows.replaceChildren();
  for (const { node, value, change } of services.sort((a, b) => b.value - a.value)) {
    const row = rows.insertRow();
    row.dataset.id = node.id;
    for (const text of [node.label, write(value, EUROS), write(change, PERCENT)]) row.insertCell().append(text);
  }
  total.value = write(chart.getNode(chart.current).value, EUROS);
  updateLink();
}

function openMenu(event) {
  const { node, sourceEvent } = event.detail;
  if (!node) return;
  event.preventDefault();
  const [open, find] = menu.children;
  open.onclick = () => chart.goTo(node.children.length ? node : node.parent);
  find.onclick = () => (chart.query = node.label);
  menu.style.left = `${Math.min(sourceEvent.clientX, innerWidth - 200)}px`;
  menu.style.top = `${Math.min(sourceEvent.clientY, innerHeight - 80)}px`;
  menu.showPopover();
  open.focus();
}

chart.addEventListener('visible-change', fillTable);
chart.addEventListener('state-change', updateLink);
chart.addEventListener('node-contextmenu', openMenu);
chart.addEventListener('node-hover', ({ detail: { node } }) => {
  for (const row of rows.rows) row.classList.toggle('lit', row.dataset.id === node?.id);
});
rows.onpointerover = ({ target }) => (chart.hovered = target.closest('tr')?.dataset.id);
rows.onpointerleave = () => (chart.hovered = null);
menu.addEventListener('focusout', ({ relatedTarget }) => menu.contains(relatedTarget) || menu.hidePopover());
menu.onclick = () => chart.focus();
menu.addEventListener('keydown', ({ key }) => key === 'Escape' && chart.focus());
language.onchange = () => setLanguage(language.value);
compare.onclick = () => setComparing(!chart.baselinePeriod);
addEventListener('hashchange', followLink);

chart.valueFormat = EUROS;
chart.data = generateCosts();
followLink();
