import { describe, expect, test } from 'vitest';
import { Upcast } from '../../../shared/conversion/upcast.ts';
import { parseHtmlFragment } from '../../../shared/html/parse.ts';
import { Schema } from '../../../shared/schema/schema.ts';
import { stringify } from '../support/notation.ts';

/** The model for some HTML, with each marker's range in brackets, and the markers' names. */
function convert(html: string, register: (upcast: Upcast) => unknown) {
  const schema = new Schema();
  schema.register('paragraph', { inheritAllFrom: '$block', allowAttributes: ['tone', 'spacing'] });
  schema.register('note', { inheritAllFrom: '$block', allowAttributes: 'level' });
  schema.register('box', { inheritAllFrom: '$container', allowAttributes: 'tone' });
  schema.register('figure', { inheritAllFrom: '$blockObject', allowAttributes: 'file' });
  schema.extend('$text', { allowAttributes: ['loud', 'size'] });
  const upcast = new Upcast(schema).elementToElement({ view: 'p', model: 'paragraph' });
  register(upcast);
  const fragment = upcast.toFragment(parseHtmlFragment(html));
  return [stringify(fragment, [...fragment.markers.values()]), ...fragment.markers.keys()].join(' ');
}

type Case = [name: string, html: string, register: (upcast: Upcast) => unknown, model: string];
const check = (cases: Case[]) =>
  test.each(cases)('%s', (_, html, register, model) => expect(convert(html, register)).toBe(model));

describe('elementToElement', () =>
  check([
    [
      'matches classes',
      '<p class="n">a</p><p>b</p>',
      (it) => it.elementToElement({ view: { name: 'p', classes: 'n' }, model: 'note' }),
      '<note>a</note><paragraph>b</paragraph>',
    ],
    [
      'matches an expression and asks a function',
      '<h3>a</h3>',
      (it) =>
        it.elementToElement({
          view: /^h\d$/,
          model: ({ name }) => ({ name: 'note', attributes: { level: name[1] } }),
        }),
      '<note level="3">a</note>',
    ],
    [
      'gives way to a higher priority',
      '<p>a</p>',
      (it) => it.elementToElement({ view: 'p', model: 'note', priority: 'low' }),
      '<paragraph>a</paragraph>',
    ],
    [
      'may decline',
      '<p>a</p>',
      (it) => it.elementToElement({ view: 'p', model: () => null, priority: 'high' }),
      '<paragraph>a</paragraph>',
    ],
    [
      'splits a block that cannot hold it',
      '<p>a<img>b</p>',
      (it) => it.elementToElement({ view: 'img', model: 'figure' }),
      '<paragraph>a</paragraph><figure></figure><paragraph>b</paragraph>',
    ],
    [
      'puts loose text in paragraphs',
      'a<div>b</div><x-y>c</x-y>',
      () => undefined,
      '<paragraph>a</paragraph><paragraph>b</paragraph><paragraph>c</paragraph>',
    ],
  ]));

describe('elementToAttribute', () =>
  check([
    [
      'reaches all text inside',
      '<b><p>a</p></b>',
      (it) => it.elementToAttribute({ view: 'b', model: 'loud' }),
      '<paragraph><$text loud="true">a</$text></paragraph>',
    ],
    [
      'lets one element carry several',
      '<p><span class="l" style="font-size:9px">a</span></p>',
      (it) =>
        it.elementToAttribute({ view: { name: 'span', classes: 'l' }, model: 'loud' }).elementToAttribute({
          view: { name: 'span', styles: { 'font-size': /px$/ } },
          model: { key: 'size', value: (span) => span.getStyle('font-size') },
        }),
      '<paragraph><$text loud="true" size="9px">a</$text></paragraph>',
    ],
    [
      'obeys the schema',
      '<p><b>a</b></p>',
      (it) => it.elementToAttribute({ view: 'b', model: 'tone' }),
      '<paragraph>a</paragraph>',
    ],
    [
      'takes an element once',
      '<p><b>a</b></p>',
      (it) =>
        it
          .elementToAttribute({ view: 'b', model: 'loud', priority: 'high' })
          .elementToAttribute({ view: 'b', model: 'size' }),
      '<paragraph><$text loud="true">a</$text></paragraph>',
    ],
  ]));

describe('attributeToAttribute', () =>
  check([
    [
      'copies a value',
      '<img src="a.png">',
      (it) =>
        it
          .elementToElement({ view: 'img', model: 'figure' })
          .attributeToAttribute({ view: 'src', model: 'file' }),
      '<figure file="a.png"></figure>',
    ],
    [
      'sets only the element’s own model element',
      '<div class="dark"><div>a</div></div>',
      (it) =>
        it
          .elementToElement({ view: 'div', model: 'box' })
          .attributeToAttribute({ view: { classes: 'dark' }, model: { key: 'tone', value: 'dark' } }),
      '<box tone="dark"><box><paragraph>a</paragraph></box></box>',
    ],
    [
      'finds a longhand in a shorthand',
      '<p style="margin:1px 2px">a</p>',
      (it) => it.attributeToAttribute({ view: { styles: 'margin-left' }, model: 'spacing' }),
      '<paragraph spacing="2px">a</paragraph>',
    ],
    [
      'obeys the schema',
      '<p title="t">a</p>',
      (it) => it.attributeToAttribute({ view: 'title', model: 'file' }),
      '<paragraph>a</paragraph>',
    ],
  ]));

describe('markers', () =>
  check([
    [
      'from a pair of elements',
      '<p>a<x-m id="k"></x-m>b</p><p>c<x-m id="k"></x-m></p>',
      (it) => it.elementToMarker({ view: 'x-m', model: (edge) => `m:${edge.getAttribute('id')}` }),
      '<paragraph>a[b</paragraph><paragraph>c]</paragraph> m:k',
    ],
    [
      'from one element',
      '<p>a<x-m></x-m>b</p>',
      (it) => it.elementToMarker({ view: 'x-m', model: 'm' }),
      '<paragraph>a[]b</paragraph> m',
    ],
    [
      'from data in text and on blocks',
      '<p>a<m-start name="k:1"></m-start>b</p><p data-m-end-after="k:1">c</p>',
      (it) => it.dataToMarker({ view: 'm' }),
      '<paragraph>a[b</paragraph><paragraph>c</paragraph>] m:k:1',
    ],
    [
      'under names of one’s own',
      '<p data-m-start-before="k" data-m-end-after="k">a</p>',
      (it) => it.dataToMarker({ view: 'm', model: (name) => `own:${name}` }),
      '[<paragraph>a</paragraph>] own:k',
    ],
  ]));

test('add takes a converter of one’s own', () => {
  const shout = (upcast: Upcast) =>
    upcast.add(
      (element, api) => {
        api.insertText(element.textContent.toUpperCase());
        return true;
      },
      { name: 'q' },
    );
  expect(convert('<p>a <q>b</q></p>', shout)).toBe('<paragraph>a B</paragraph>');
});
