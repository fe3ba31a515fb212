import { describe, expect, it } from 'vitest';
import { ViewConsumable } from '../../../shared/conversion/view-consumable.ts';
import { ViewElement } from '../../../shared/view/element.ts';
import { Matcher } from '../../../shared/view/matcher.ts';
import { ViewText } from '../../../shared/view/node.ts';

const createCell = () =>
  new ViewElement('td', { id: 'c1', class: 'wide dim', style: 'margin: 2px; color: red' }, [
    new ViewText('x'),
  ]);

describe('ViewConsumable', () => {
  it('tells available, consumed and unknown parts apart', () => {
    const cell = createCell();
    const consumable = ViewConsumable.createFrom(cell);
    expect(consumable.consume(cell, { name: true, classes: 'wide' })).toBe(true);
    const states = [{ attributes: 'id' }, { name: true }, { attributes: 'class' }, { styles: 'top' }];
    expect(states.map((match) => consumable.test(cell, match))).toEqual([true, false, false, null]);
    expect(consumable.test(new ViewText('y'))).toBeNull();
    expect([consumable.consume(cell.getChild(0)), consumable.consume(cell.getChild(0))]).toEqual([
      true,
      false,
    ]);
  });

  it('consumes all or nothing, and reverts only what was added', () => {
    const cell = createCell();
    const consumable = ViewConsumable.createFrom(cell);
    expect(consumable.consume(cell, { attributes: ['id', 'lang'] })).toBe(false);
    expect(consumable.consume(cell, { attributes: ['id', 'style'] })).toBe(true);
    consumable.revert(cell, { attributes: ['style', 'lang'] });
    expect(consumable.test(cell, { styles: 'color' })).toBe(true);
    expect(consumable.test(cell, { attributes: 'lang' })).toBeNull();
    expect(() => consumable.add(cell, { attributes: 'class' })).toThrow('view-consumable-invalid-attribute');
  });

  it('consumes a shorthand and its longhands together', () => {
    const cell = createCell();
    const [first, second] = [ViewConsumable.createFrom(cell), ViewConsumable.createFrom(cell)];
    first.consume(cell, { styles: 'margin' });
    second.consume(cell, { styles: 'margin-top' });
    expect(first.test(cell, { styles: 'margin-left' })).toBe(false);
    expect([second.test(cell, { styles: 'margin' }), second.test(cell, { styles: 'margin-left' })]).toEqual([
      false,
      true,
    ]);
  });

  it('gives what is left, in its own spelling where it is untouched', () => {
    const cell = createCell();
    const consumable = ViewConsumable.createFrom(cell);
    consumable.consume(cell, { attributes: 'id', classes: 'dim' });
    expect([...consumable.getRemainingAttributes(cell)]).toEqual([
      ['class', 'wide'],
      ['style', 'margin: 2px; color: red'],
    ]);
    consumable.consume(cell, { styles: 'margin' });
    expect(consumable.getRemainingAttributes(cell).get('style')).toBe('color:red;');
  });
});

describe('Matcher', () => {
  it.each([
    [/^t[dh]$/, { name: true }],
    [{ classes: /^d/ }, { name: false, classes: ['dim'] }],
    [
      { name: 'td', attributes: { id: (id) => id.length === 2 } },
      { name: true, attributes: ['id'] },
    ],
    [
      { styles: [{ key: /^margin-[lr]/, value: '2px' }] },
      { name: false, styles: ['margin-right', 'margin-left'] },
    ],
    [(element) => (element.childCount === 1 ? { name: true } : null), { name: true }],
    [{ name: 'td', classes: ['wide', 'tall'] }, null],
    ['th', null],
  ])('matches pattern %#', (pattern, match) => {
    expect(new Matcher(pattern).match(createCell())).toEqual(match);
  });
});
