import { schematron } from '../support/datasets.js';

/** No pair holds, so a search that tried pairs would try them all. */
const comparing = (operator, item) => ({
  name: `XPath's \`i/@id ${operator} i/v\``,
  size: 20_000,
  files: (size) => ({
    'r.sch': schematron('a', `<report test="i/@id ${operator.replace('<', '&lt;')} i/v">found</report>`),
    'm.xml': `<a>${Array.from({ length: size }, (_, i) => item(i)).join('')}</a>`,
  }),
  args: ['m.xml', '-r', 'r.sch'],
});

export default [
  comparing('=', (i) => `<i id="a${i}"><v>b${i}</v></i>`),
  comparing('!=', () => '<i id="a"><v>a</v></i>'),
  comparing('<', (i) => `<i id="b${i}"><v>a${i}</v></i>`),
];
