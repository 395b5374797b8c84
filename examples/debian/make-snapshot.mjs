// Writes snapshot.json from this machine's apt data: some well-known packages with all that they need.
import { readFileSync, writeFileSync } from 'node:fs';
import { readApt } from './apt.mjs';

const SEEDS =
  'wine g++ gimp inkscape blender libreoffice firefox-esr chromium vlc ffmpeg gnome kde-standard xfce4 emacs vim git nodejs python3 postgresql nginx apache2 default-jdk rustc golang r-base octave qgis audacity';

const packages = await readApt();
if (!packages.size) throw new Error('apt has no package lists here. On Debian, run apt-get update first.');
const chosen = new Set(SEEDS.split(' ').filter((name) => packages.has(name)));
for (const name of chosen) for (const other of packages.get(name).needs) chosen.add(other);
const names = [...chosen].sort();
const rows = names.map((name) => {
  const { version, section, size, summary, needs } = packages.get(name);
  return JSON.stringify([name, version, section, size, summary, needs.map((other) => names.indexOf(other))]);
});
const release = /^PRETTY_NAME="(.*)"/m.exec(readFileSync('/etc/os-release', 'utf8'))[1];
writeFileSync(
  new URL('snapshot.json', import.meta.url),
  `{"release": ${JSON.stringify(release)}, "packages": [\n${rows.join(',\n')}\n]}\n`,
);
console.log(`Wrote ${names.length} packages of ${release}.`);
