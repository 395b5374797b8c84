import { shortNameOf, type Chart } from './request.js';

export function helpFor({ tagName, attributes }: Chart, charts: Chart[]): string {
  const list = attributes.map(({ name, type, description }) => {
    const words = Array.from(type.text.matchAll(/'([^']+)'/g), ([, word]) => word).join('|');
    return `  --${name}${type.text === 'boolean' ? '' : ` <${words || 'value'}>`}\n      ${description}`;
  });
  return `Usage: hierarchy-elements [file or folder] [options]

Makes one HTML page that needs no network, or an SVG. Without a file, it reads standard input.

  -o, --output <file>    A name that ends in .html or .svg. Default: the page goes to standard output.
  --chart <name>         ${charts.map(shortNameOf).join(', ')}. Default: treemap.
  --width, --height <px> The size of an SVG. Default: 960 by 600.
  --title, --subtitle, --footer <text>
                         Texts above and under the chart.
  --<attribute> <value>  Any attribute of the chart, as listed below.
  -h, --help             This text.
  --version              The version of the package.

Examples:
  hierarchy-elements . -o sizes.html
  hierarchy-elements sales.csv --group-by region,shop --value-field sales -o sales.svg
  hierarchy-elements new.json --baseline-src old.json -o diff.html
  git ls-files | hierarchy-elements --chart sunburst -o files.html

The attributes of <${tagName}>. For those of another chart, add --chart.

${list.join('\n')}
`;
}
